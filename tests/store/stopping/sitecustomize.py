"""Sends the process STOP_SIGNAL at STOP_AT, which is FUNCTION:call or FUNCTION:return."""

import os
import sys

FUNCTION, EVENT = os.environ["STOP_AT"].split(":")


def watch(frame, event, _):
    code = frame.f_code
    if event == EVENT and code.co_name == FUNCTION and "sharkmort" in code.co_filename:
        sys.setprofile(None)
        os.kill(os.getpid(), int(os.environ["STOP_SIGNAL"]))


sys.setprofile(watch)
