"""What is timed. Each module runs in a new process, so that nothing is warm and its memory is its own."""
