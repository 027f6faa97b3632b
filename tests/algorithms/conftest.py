from support.qgis_fixtures import plugin, project  # noqa: F401
