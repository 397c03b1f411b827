# Sourced by the launchers beside it: points QGIS at this checkout, with settings of its own in .venv.
venv=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/.venv
if [[ ! -d $venv/plugins ]]; then
  echo "This checkout is not set up yet: run 'make setup' first." >&2
  exit 1
fi
sites=("$venv"/lib/python3*/site-packages)
export PYTHONPATH=${sites[-1]}${PYTHONPATH:+:$PYTHONPATH}
export QGIS_PLUGINPATH=$venv/plugins
export QGIS_CUSTOM_CONFIG_PATH=$venv/qgis
# QGIS's embedded Python takes its library from the first python3 on PATH.
export PATH=/usr/bin:$PATH

settings=$QGIS_CUSTOM_CONFIG_PATH/profiles/default/QGIS/QGIS3.ini
if [[ ! -e $settings ]]; then
  mkdir -p "$(dirname "$settings")"
  printf '[PythonPlugins]\nindoor_planner=true\nprocessing=true\n' >"$settings"
fi
