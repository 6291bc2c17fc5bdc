"""What runs in a process of the installation under test, through `Bench.inside`."""
