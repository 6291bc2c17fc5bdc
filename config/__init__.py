"""Settings and entry points. Every process of railcst starts by importing this."""

import gc
import os

# Figures are thousands of small objects without cycles. By default Python searches for cycles
# after every 700 of them, which takes a sixth of the time.
gc.set_threshold(20_000, 5, 5)

# railcst multiplies no matrices. numpy and scipy would each start threads for that, which spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
