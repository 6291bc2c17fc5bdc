"""The demo: a fictional Union, on whose simulated figures the real method runs."""
