import gc
import os

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """Real QGIS with the plugin loaded as the desktop loads it."""
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile"))
    from qgis.core import QgsApplication, QgsProject

    application = QgsApplication([], False)
    application.initQgis()
    from processing.core.Processing import Processing

    import indoor_planner

    Processing.initialize()
    plugin = indoor_planner.classFactory(None)
    plugin.initGui()
    yield application
    plugin.unload()
    QgsProject.instance().clear()
    gc.collect()
    application.exitQgis()


@pytest.fixture(scope="session")
def small_inputs(qgis, tmp_path_factory):
    from support.small_jobs import make_inputs

    return make_inputs(tmp_path_factory.mktemp("inputs"))
