"""Formulas and conditions worked out for people to read: `verifier derive` and `verifier explain`.

`lines`, `outline`, `reading` and the writers run in the command's process. They name the functions of the
other modules, which load the mathematics and run in a worker.
"""
