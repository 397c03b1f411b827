"""The Processing algorithms. Loading them imports QGIS alone; the engine is imported when one runs."""
