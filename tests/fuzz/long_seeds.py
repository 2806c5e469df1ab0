"""Writes samples of realistic length into a folder, for the fuzzer of the readers to start from."""

import random
import struct
import sys
from pathlib import Path


def samples(n: int) -> dict[str, bytes]:
    """A file of n points or rows in each format."""
    source = random.Random(n)
    points = [[round(source.uniform(-180, 180), source.choice([0, 2, 15])) for _ in range(3)]
              for _ in range(n)]

    def rows(form: str) -> str:
        return "".join(form.format(*point, i=i + 1) for i, point in enumerate(points))

    plain = rows("{} {} {}\n")
    floats = b"".join(struct.pack("<3f", *point) for point in points)
    npy = f"{{'descr': '<f4', 'fortran_order': True, 'shape': ({n}, 3), }}\n".encode()
    pcd = f"VERSION .7\nFIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nPOINTS {n}\nDATA "
    ply = f" 1.0\nelement vertex {n}\n" + "".join(f"property float {axis}\n" for axis in "xyz")
    texts = {
        "txt": plain,
        "csv": "name,stop_lat,stop_lon,n\n" + rows('"a, {i}",{},{},{}\n') + "b,,,\n",
        "ssv": "x;y\n" + rows("{};{}\n").replace(".", ","),
        "r": '"a" "b"\n' + rows('"{i}" {} {}\n'),
        "qhull": f"2 {n}\n" + rows("{} {}\n"),
        "qhalf": f"2 1\n0 0\n3\n{n}\n" + plain,
        "off": f"3\n{n} 1 0\n{plain}3 0 1 2\n",
        "obj": "o a\n" + rows("v {} {} \\\n{}\n") + "f 1 2 3\n",
        "pcd": pcd + "ascii\n" + plain,
        "ply": f"ply\nformat ascii{ply}end_header\n{plain}",
        "wkt": "id,geom\n" + rows("{i},SRID=4326;POINT({} {} {} 1)\n"),
        "json": "[" + rows('{{"lon": {}, "lat": {}}},\n') + "null]",
        "numpy": "array([" + rows("[{} {}\n {}]\n") + "], dtype=float32)",
        "matlab": "P = [" + rows("{}, {};\n") + "];",
        "ext": f"V-representation\nbegin\n{n} 3 rational\n" + rows("1 {} {i}/7\n") + "end\n",
        "ine": f"linearity 1 2\nbegin\n{n} 3 real\n{plain}end\nmaximize\n0 1 1\n",
        "lp": "max x + y st\n" + rows(" c{i}: {} x + {} y + 0.1 x <= {}\n") + "bounds y free end",
        "mps": ("NAME\nROWS\n N c\n" + rows(" L r{i}\n") + "COLUMNS\n" + rows(" x r{i} {}\n")
                + "RHS\n" + rows(" b r{i} {1}\n") + "RANGES\n r1 2\nBOUNDS\n UP b x 4\nENDATA\n"),
    }
    return {**{name: text.encode() for name, text in texts.items()},
            "utf16": texts["csv"].encode("utf-16"),
            "npy": b"\x93NUMPY\1\0" + struct.pack("<H", len(npy)) + npy + floats,
            "binary.pcd": f"{pcd}binary\n".encode() + floats,
            "binary.ply": f"ply\nformat binary_little_endian{ply}end_header\n".encode() + floats}


def main(folder: Path) -> None:
    """Every format gets a short and a long sample, and those that look ahead a very long one."""
    for n in 4, 230, 3000:
        for name, content in samples(n).items():
            if n < 1000 or name in ("txt", "qhull", "obj", "matlab"):
                (folder / f"{n}.{name}").write_bytes(content)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
