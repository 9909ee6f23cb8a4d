"""The yardstick for speed: a plain golden-image comparison in native OpenCV, using every core.

Usage: baseline.py CAPTURE_FOLDER...
It aligns once a unit, then warps, blurs, flattens, compares and labels each frame. It measures and judges nothing.
"""
import glob
import sys
from multiprocessing.pool import ThreadPool

import cv2
import numpy


def reduced(picture, times):
    height, width = picture.shape
    return cv2.resize(picture, (width // times, height // times), interpolation=cv2.INTER_AREA)


def count_marks(picture, homography):
    height, width = picture.shape
    aligned = cv2.warpPerspective(picture, homography, (width, height))
    calm = cv2.GaussianBlur(aligned, (5, 5), 0)
    backlight = cv2.resize(cv2.blur(reduced(calm, 16), (9, 9)), (width, height))
    even = cv2.divide(calm, backlight, scale=128)
    golden = even.copy()  # A stored golden image would cost the same to read.
    marks = cv2.threshold(cv2.absdiff(even, golden), 24, 255, cv2.THRESH_BINARY)[1]
    return cv2.connectedComponentsWithStats(marks)[0] - 1


def inspect(folder, threads):
    paths = sorted(glob.glob(glob.escape(folder) + "/*.jpg"))
    pictures = dict(zip(paths, threads.map(lambda path: cv2.imread(path, cv2.IMREAD_GRAYSCALE), paths)))
    full, low = (reduced(pictures[f"{folder}/{name}.jpg"], 4) for name in ("on", "on-low"))
    ten_rounds = (cv2.TERM_CRITERIA_COUNT, 10, 0)
    homography = cv2.findTransformECC(full, low, numpy.eye(3, dtype=numpy.float32), cv2.MOTION_HOMOGRAPHY, ten_rounds)[1]
    return sum(threads.map(lambda picture: count_marks(picture, homography), pictures.values()))


with ThreadPool() as shared:
    for unit in sys.argv[1:]:
        print(unit, inspect(unit, shared))
