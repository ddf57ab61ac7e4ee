"""The endings of file names that several readers and writers know."""

LAYER_ENDINGS = (".gpkg", ".geojson", ".zip", ".shp")  # those that are written
SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".cpg", ".prj")
# Each main file of MapInfo, and the files that it needs beside it.
MAPINFO_PARTS = {".tab": (".map", ".id", ".dat"), ".mif": (".mid",)}
GEODATABASE_ENDING = ".gdb"  # of a folder
GEODATABASE_TABLE = ".gdbtable"
GRAPH_ENDING = ".graph.json"

# Files that may hold a map, in the order in which an archive's are preferred.
MAP_ENDINGS = (
    *(".shp", ".gpkg", ".geojson", GEODATABASE_ENDING, GEODATABASE_TABLE),
    *(".fgb", ".topojson", ".tab", ".mif", ".kml", ".kmz", ".zip"),
)
# Files that travel with a map, and are no input of their own.
SIDECAR_ENDINGS = (
    *(".dbf", ".shx", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".xml", ".qmd"),
    *(".map", ".id", ".dat", ".ind", ".mid"),
    *(".gdbtablx", ".gdbindexes", ".atx", ".spx", ".freelist", ".horizon"),
)
