"""Points on the Earth, made by PROJ."""

import numpy as np
import pyproj

DENVER = (-105.0, 39.7)


def project(source, target, points):
    way = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return np.column_stack(way.transform(*np.array(points, float).T))


def by_pipeline(text, points, **options):
    way = pyproj.Transformer.from_pipeline(text)
    return np.column_stack(way.transform(*np.array(points, float).T, **options))


def site(count=8, size=1000.0, seed=0, height=1600.0, relief=40.0):
    """East, north and height about a centre."""
    unit = np.random.default_rng(seed).uniform(-0.5, 0.5, (count, 3))
    unit[:4, :2] = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]][:count]
    return unit * [size, size, relief] + [0, 0, height]


def degrees_of(local, place=DENVER, scale=1.0):
    """Longitude and latitude of points on a transverse Mercator grid at the place. Z is kept."""
    grid = f"+proj=tmerc +lon_0={place[0]} +lat_0={place[1]} +k={scale} +ellps=GRS80"
    return by_pipeline(grid, local, direction="INVERSE")


def codes(result):
    return [notice.code for notice in result.notices if notice.warning]
