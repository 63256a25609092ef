from sharkmort.commands.app import main

main()
