import numpy as np
data["weights"] = np.array([4, 8], dtype=int)
int c = 10;
