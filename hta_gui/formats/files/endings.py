"""The endings of file names that several readers and writers know."""

LAYER_ENDINGS = (".gpkg", ".geojson", ".zip", ".shp")
SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".cpg", ".prj")
GRAPH_ENDING = ".graph.json"
