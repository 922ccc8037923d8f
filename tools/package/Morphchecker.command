#!/bin/sh
# Opens the page in the browser. Close this window to stop.
exec "$(dirname "$0")/morphcheck" serve --open
