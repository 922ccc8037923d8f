@echo off
rem Opens the page in the browser. Close this window to stop.
"%~dp0morphcheck.exe" serve --open || pause
