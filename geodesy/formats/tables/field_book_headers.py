"""The spellings of the column headers in field books, for `headers` to look up.

A field book is a table of total-station or levelling observations. Its spellings are kept apart from those of other
tables, because one word may mean different things: "station" is the instrument's point in a field book, but any point's
name in a list of coordinates.
"""

# For each role, the spellings that name it, with spaces between them. A spelling after the bar is weaker: it counts
# only if no column is headed by the role's own name or by a spelling from before the bar.
SPELLINGS = {
    "station": "기계점 기계점명 기계설치점 설치점 거치점 instrumentstation occupied occupiedpoint setup stn at "
    "| from 측점 측점명 관측점 시점",
    "back": "후시 후시점 후시점명 후시준점 backsight backstation bs |",
    "target": "시준점 시준점명 전시 전시점 전시점명 목표점 foresight fs targetpoint | to 종점",
    "angle": "수평각 관측각 협각 교각 horizontalangle hzangle hz ha |",
    "direction": "방향값 방향관측값 방향독정값 수평독정값 horizontaldirection dir | 방향각 reading",
    "bearing": "방위각 gridbearing azimuth | 방향각",
    "distance": "수평거리 horizontaldistance horizontaldist hd hdist | 거리 관측거리 측정거리 변장 dist",
    "zenith": "천정각 천정거리 zenithangle za | 연직각 수직각 verticalangle va",
    "h_inst": "기계고 기계높이 instrumentheight hi ih |",
    "h_target": "시준고 목표고 표적고 타겟고 프리즘고 반사경고 targetheight prismheight ht th |",
    "set": "대회 대회번호 세트 세트번호 round setno |",
    "sd_angle": "각표준편차 각도표준편차 수평각표준편차 각오차 sigmaangle |",
    "sd_zenith": "천정각표준편차 연직각표준편차 sigmazenith |",
    "code": "코드 지물코드 지형코드 featurecode pointcode | description desc",
    "sd_dist": "거리표준편차 거리오차 sddistance sigmadist |",
    "dh": "고저차 높이차 표고차 비고차 관측고저차 δh deltah heightdifference 왕고저차 고저차왕 dhout | 왕 왕측 왕관측",
    "dh_back": "복고저차 고저차복 dhreturn | 복 복측 복관측",
    "length": "노선길이 노선거리 노선장 구간거리 | 거리 관측거리 distance dist",
    "sd_dh": "고저차표준편차 sigmadh | 표준편차 sd sigma",
}
ANGLES = ("angle", "direction", "bearing", "zenith")
"""The roles whose columns hold angles."""
