"""Looking into vector results, and spoiling runs that write them."""

from osgeo import ogr

FORMATS = ("gpkg", "shp", "geojson", "csv")
QGIS_FORMATS = ("fgb", "gml", "kml", "ods", "sqlite", "tab", "xlsx")


def layers_in(path):
    """The count of features in each."""
    file = ogr.Open(str(path))
    return {layer.GetName(): sum(1 for _ in layer) for layer in file}


def add_layer(path, name, crs=None):
    """Someone's own work: one point, with the field `name`."""
    file = (
        ogr.Open(str(path), 1)
        if path.exists()
        else ogr.GetDriverByName("GPKG").CreateDataSource(str(path), ["VERSION=1.2"])
    )
    layer = file.CreateLayer(name, crs, ogr.wkbPoint)
    layer.CreateField(ogr.FieldDefn("name"))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 2)"))
    feature["name"] = "Harbour"
    layer.CreateFeature(feature)


def snapshot(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}
