"""What cameras see, by plain rays in 3D.

A camera is a dictionary of x, y, height, azimuth, tilt, fov, pixels_h, pixels_v, and perhaps fov_v and range.
A wall is a shapely line or polygon and its height, or None if it reaches the ceiling.
"""

import math

import numpy as np
import shapely


def pixels_a_metre(camera, points, z, walls):
    """At each of the (n, 2) points, z metres up. It is 0 where the camera does not see the point."""
    eye = np.array([camera["x"], camera["y"], camera["height"]])
    rays = np.c_[points, np.full(len(points), z)] - eye
    distance, fov = np.linalg.norm(rays, axis=1), math.radians(camera["fov"])
    if camera["fov"] >= 180:
        shown, width = rays[:, 2] < 0, fov
    else:
        a, t = math.radians(camera["azimuth"]), math.radians(camera["tilt"])
        turn = np.array([[math.cos(a), -math.sin(a), 0], [math.sin(a), math.cos(a), 0], [0, 0, 1]])
        dip = np.array([[1, 0, 0], [0, math.cos(t), -math.sin(t)], [0, math.sin(t), math.cos(t)]])
        right, ahead, up = dip @ turn @ rays.T
        upright = math.atan(math.tan(fov / 2) * camera["pixels_v"] / camera["pixels_h"])
        upright = math.radians(camera["fov_v"]) / 2 if camera.get("fov_v") else upright
        shown = (np.abs(np.arctan2(right, ahead)) <= fov / 2) & (np.abs(np.arctan2(up, ahead)) <= upright)
        width = min(2 * math.tan(fov / 2), math.pi)
    shown &= distance <= (camera.get("range") or math.inf)
    for shape, top in walls:
        for line in shapely.get_parts(shape.boundary if shape.area else shape):
            corners = shapely.get_coordinates(line) - eye[:2]
            for (ax, ay), (bx, by) in zip(corners, corners[1:]):
                x, y, rise = rays[shown].T
                with np.errstate(divide="ignore", invalid="ignore"):
                    across = x * (by - ay) - y * (bx - ax)
                    along_ray, along_wall = (ax * by - ay * bx) / across, (ax * y - ay * x) / across
                meets = (along_ray > 0) & (along_ray < 1) & (along_wall >= 0) & (along_wall <= 1)
                shown[shown] = ~(meets & (eye[2] + along_ray * rise < (math.inf if top is None else top)))
    return np.where(shown, camera["pixels_h"] / (width * distance), 0)


def sample(floor, count, rng):
    """About so many points, one at random in each square of a grid."""
    pitch, (west, south, east, north) = math.sqrt(floor.area / count), floor.bounds
    grid = np.stack(np.meshgrid(np.arange(west, east, pitch), np.arange(south, north, pitch)), axis=-1).reshape(-1, 2)
    points = grid + pitch * rng.random(grid.shape)
    shapely.prepare(floor)
    return points[shapely.contains_xy(floor, points)]


def are_covered(cameras, points, needs, walls, z=1.6, k=1):
    return sum((pixels_a_metre(one, points, z, walls) >= needs for one in cameras), np.zeros(len(points), int)) >= k


def sees_faces(camera, door, inwards, walls, density=250, z=1.6):
    """At each of 41 points across a door, which is given by its two ends."""
    points = np.linspace(*np.array(door, float), 41) + 0.5 * np.array(inwards)
    offsets = np.array([camera["x"], camera["y"]]) - points
    flat = np.linalg.norm(offsets, axis=1)
    is_frontal = np.degrees(np.arccos(np.clip(offsets @ inwards / flat, -1, 1))) <= 30
    is_level = np.degrees(np.arctan2(camera["height"] - z, flat)) <= 30
    return is_frontal & is_level & (pixels_a_metre(camera, points, z, walls) >= density)
