"""Coverage by plain segment tests on random points. It imports nothing from the plugin."""

import numpy as np
import shapely


def segments(*shapes):
    """(n, 2, 2) edges of lines and polygons."""
    found = []
    for shape in shapes:
        for part in shapely.get_parts(shape):
            for path in shapely.get_rings(part) if part.area else [part]:
                points = shapely.get_coordinates(path)
                found += zip(points[:-1], points[1:])
    return np.array(found).reshape(-1, 2, 2)


def random_points(floor, count, seed=0):
    rng, points = np.random.default_rng(seed), np.zeros((0, 2))
    while len(points) < count:
        trial = rng.uniform(floor.bounds[:2], floor.bounds[2:], (4 * count, 2))
        points = np.r_[points, trial[shapely.contains_xy(floor, *trial.T)]]
    return points[:count]


def _side(a, b, c):
    return (b[..., 0] - a[..., 0]) * (c[..., 1] - a[..., 1]) - (b[..., 1] - a[..., 1]) * (c[..., 0] - a[..., 0])


def in_sight(eye, points, walls):
    """Whether the segment from the eye to each point crosses no wall."""
    eye, to, start, end = np.asarray(eye, float), points[:, None], walls[None, :, 0], walls[None, :, 1]
    crosses = (_side(eye, to, start) * _side(eye, to, end) <= 0) & (_side(start, end, eye) * _side(start, end, to) < 0)
    return ~crosses.any(axis=1)


def covers(eye, points, walls, reach=None, fov=360, azimuth=None):
    offsets = points - eye
    result = np.hypot(*offsets.T) <= (reach or np.inf)
    if fov < 360:
        ahead = np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        result &= offsets @ ahead >= np.hypot(*offsets.T) * np.cos(np.radians(fov / 2))
    result[result] = in_sight(eye, points[result], walls)
    return result


def hears(eye, points, floor, reach):
    """Whether each point can be walked to without leaving the range."""
    eye = shapely.Point(eye)
    zone = min(shapely.get_parts(floor & eye.buffer(reach * 1.0001, quad_segs=256)), key=eye.distance)
    return shapely.intersects_xy(zone, *points.T)


def dent(polygon):
    """How far the outline strays from its convex hull."""
    return shapely.distance(polygon.convex_hull.exterior, shapely.points(shapely.get_coordinates(polygon))).max()


def reads(pose, heading, ends, walls, reach, fov, is_sector=False, incidence=90):
    """Whether a robot sees all of each (n, 2, 2) landmark, which faces left of its way and is just off its wall."""
    result, ahead = np.ones(len(ends), bool), np.array([np.sin(np.radians(heading)), np.cos(np.radians(heading))])
    for share in np.linspace(0, 1, 9):
        offsets = ends[:, 0] + share * (ends[:, 1] - ends[:, 0]) - pose
        distances, along = np.hypot(*offsets.T), ends[:, 1] - ends[:, 0]
        result &= (distances if is_sector else offsets @ ahead) <= reach + 1e-6
        result &= offsets @ ahead >= distances * np.cos(np.radians(fov / 2)) - 1e-6
        heights = (offsets[:, 0] * along[:, 1] - offsets[:, 1] * along[:, 0]) / np.hypot(*along.T)
        result &= heights >= distances * np.cos(np.radians(incidence)) - 1e-6
        result[result] = in_sight(pose, pose + offsets[result], walls)
    return result


def shortest_length(room, start, end):
    """By Floyd and Warshall on every straight line between corners that stays in the room."""
    points = np.r_[[start, end], np.unique(shapely.get_coordinates(room), axis=0)]
    pairs = np.stack(np.broadcast_arrays(points[:, None], points), axis=2)
    is_free = shapely.covers(room.buffer(1e-9, join_style="mitre"), shapely.linestrings(pairs))
    lengths = np.where(is_free, np.linalg.norm(pairs[:, :, 0] - pairs[:, :, 1], axis=2), np.inf)
    for via in range(len(points)):
        lengths = np.minimum(lengths, lengths[:, via, None] + lengths[via])
    return lengths[0, 1]


def hertel_mehlhorn(room, seed):
    """The cells that are left when the triangles' shared edges go, in random order, wherever that leaves no dent."""
    cells, rng = list(shapely.get_parts(shapely.constrained_delaunay_triangles(room))), np.random.default_rng(seed)
    owner = list(range(len(cells)))
    pairs = [(one, other) for one in owner for other in range(one) if (cells[one] & cells[other]).length > 0]
    for one, other in rng.permutation(pairs).reshape(-1, 2):
        first, second = owner[one], owner[other]
        union = cells[first] | cells[second]
        if union.convex_hull.area - union.area < 1e-9:
            cells[first], owner = union, [first if own == second else own for own in owner]
    return len(set(owner))


def passes_through(line, walls, margin=0.006):
    """Whether a leg of the line crosses a wall, by more than the margin on both sides and away from the wall's ends."""
    points, start, end = shapely.get_coordinates(line), walls[:, 0], walls[:, 1]
    for first, second in zip(points[:-1], points[1:]):
        if (size := np.linalg.norm(second - first)) > 0:
            sizes = np.linalg.norm(end - start, axis=1) + 1e-12
            legs = np.array([_side(start, end, first), _side(start, end, second)]) / sizes
            tips = np.array([_side(first, second, start), _side(first, second, end)]) / size
            if (
                (legs.min(0) < -margin) & (legs.max(0) > margin) & (tips.min(0) < -margin) & (tips.max(0) > margin)
            ).any():
                return True
    return False
