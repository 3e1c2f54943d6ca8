collect_ignore = ["papers"]  # false claims, which test_scripts.py checks
