"""Writes the sample files in this folder with the formats' reference libraries.

pip install netCDF4 pyarrow scipy xlsxwriter && python generate.py
"""

from pathlib import Path

import netCDF4
import pyarrow
import pyarrow.parquet
import scipy.io
import xlsxwriter

HERE = Path(__file__).parent


def fill(dataset):
    dataset.title = "Lake profile"
    dataset.createDimension("depth", 3)
    dataset.createDimension("bound", 2)
    dataset.createVariable("depth", "f4", ("depth",))[:] = [0, 5, 10]
    temperature = dataset.createVariable("temp", "f8", ("depth", "bound"))
    temperature.valid_max = 40.0
    temperature.long_name = "Water temperature"


for name, kind in {"cdf2": "NETCDF3_64BIT_OFFSET", "cdf5": "NETCDF3_64BIT_DATA", "netcdf4": "NETCDF4"}.items():
    with netCDF4.Dataset(HERE / f"{name}.nc", "w", format=kind) as dataset:
        fill(dataset)
        if kind == "NETCDF4":
            dataset.createGroup("quality").createVariable("flag", "i1", ("depth",))

with scipy.io.netcdf_file(HERE / "cdf1.nc", "w") as dataset:
    fill(dataset)

columns = {"depth": [0.5], "place": [{"lat": 47.6, "tags": ["lake"]}], "température": [4.2]}
pyarrow.parquet.write_table(pyarrow.table(columns), HERE / "nested.parquet", store_schema=False)

with xlsxwriter.Workbook(HERE / "two-sheets.xlsx") as workbook:
    profile, stations = workbook.add_worksheet(), workbook.add_worksheet()
    profile.write_row(0, 0, ["Lake profile"])
    profile.write_row(2, 1, ["depth", "temp"])
    profile.write_rich_string(2, 3, "O", workbook.add_format({"font_script": 2}), "2")
    profile.write_row(3, 1, [0.5, 4.2, 9.1])
    stations.write_row(0, 0, ["station", "latitude"])
    stations.write_row(1, 0, ["North", 47.6])
