"""Made-up readings in each maker's layout."""

from datetime import datetime

import xlsxwriter

SERIES = """DeployID,Ptt,Source,Instr,Day,Time,Depth,DRange,Temperature
d1,1001,Transmission,MiniPAT,02-Mar-2021,09:00:00,10.5,1.0,20.1
d1,1001,Transmission,MiniPAT,02-Mar-2021,09:05:00,,,20.0
d1,1001,Transmission,MiniPAT,02-Mar-2021,09:10:00,80,2.0,18.4
"""
MIN_MAX = """DeployID,Ptt,Instr,Date,MinDepth,MinAccuracy,MinSource,MaxDepth,MaxAccuracy,MaxSource
d1,1001,MiniPAT,00:00:00 03-Mar-2021,0.0,0.5,TAD,240.0,4.0,PDT
d1,1001,MiniPAT,00:00:00 04-Mar-2021,0.0,0.0,Status,,,
"""
SUMMARY = """DeployID,Ptt,Instr,SW,ReleaseDate,ReleaseType,DeployDate
d1,1001,MiniPAT,2.0,08:00:00 04-Mar-2021,Interval,08:00:00 02-Mar-2021
"""
STATUS = """DeployID,Ptt,Instr,Received,Depth,MaxDepth,ReleaseTime
d1,1001,MiniPAT,10:00:00 04-Mar-2021,1.0,900,08:00:00 04-Mar-2021
"""
SST = """DeployID,Ptt,DepthSensor,Instr,Date,Depth,Temperature,Source
d1,1001,0.5,MiniPAT,11:00:00 02-Mar-2021,1.0,21.0,Status
"""
LIGHT = """DeployID,Ptt,Instr,Day,Time,Type,MinDepth,MaxDepth
d1,1001,MiniPAT,03-Mar-2021,06:00:00,Dawn,300,300
"""
TRACK = """;Model run,,,,
DeployID,Ptt,Date,Most Likely Latitude,Observed Depth
d1,1001,03-Mar-2021 06:00:00,40.5,310
"""
DAILY = """Ptt,Instr,Date,MinTemp,MaxTemp,MinDepth,MaxDepth,DeltaLight
1002,sPAT,03/02/2021,10,20,0,120,40
1002,sPAT,03/03/2021,10,20,2,150,42
"""
LOTEK = """GMT Time Correction = 0,,,,
Lg00 (Basic Log) Log:,,,,
Rec #,Date ,Time,  Pressure [dBars],  Valid Flag
0,3/2/2021, 09:00:00,-0.5,1
1,3/2/2021, 09:01:00,1999,0
2,3/2/2021, 09:02:00,30.5,1
"""
DIVE_LOG = """TimeS,ExtTemp,Pressure
3/2/2021 9:00,20.5,12
3/2/2021 9:04,20.1,25
"""
XTAG_TEXT = "3/2/2021 9:00\t250\t2\n3/2/2021 9:15\t248\t2\n"
TEXTS = {
    "1001-Series.csv": SERIES,
    "1001-MinMaxDepth.csv": MIN_MAX,
    "1001-Summary.csv": SUMMARY,
    "1001-Status.csv": STATUS,
    "1001-SST.csv": SST,
    "1001-LightLoc.csv": LIGHT,
    "1001-1-GPE3.csv": TRACK,
    "1002-DailyData.csv": DAILY,
    "LAT180_0042_210401_120000_00.csv": LOTEK,
    "L77_PSAT_Dive_Log.csv": DIVE_LOG,
    "100300p.txt": XTAG_TEXT,
}


def write_xtag(path, sign=-1):
    with xlsxwriter.Workbook(path, {"default_date_format": "m/d/yy h:mm"}) as book:
        for name, header in (
            ("Press Data (MinMax)", ["Date/Time", "Min(val)", "MinDepth(m)", "MaxDepth(m)"]),
            ("Temp Data", ["Date/Time", "Temp(val)", "Gain", "Temp(C)"]),
            ("Press Data", ["Date/Time", "Press(val)", "Gain", "Depth(m)"]),
        ):
            sheet = book.add_worksheet(name)
            sheet.write(0, 0, "Time-series data")
            sheet.write_row(1, 0, header)
            for row, depth in enumerate((0, 64.5, 129.1)):
                sheet.write_row(row + 2, 0, [datetime(2021, 3, 2, 9 + row), 70, 2, sign * depth])
