"""The tools, in a package for each subject. The modules at this level serve more than one subject."""
