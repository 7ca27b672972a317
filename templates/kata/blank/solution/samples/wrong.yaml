# Each entry is a mistake that people make, as edits to the reference (or to the right sample named by
# `base`), and the check that must catch it. Each `find` must match exactly once.
