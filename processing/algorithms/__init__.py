"""One file for each tool. A tool reads parameters, calls the core on arrays and writes outputs."""
