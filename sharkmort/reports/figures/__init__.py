"""The figures of the paper. Each module lists its drawing functions in `FIGURES`."""
