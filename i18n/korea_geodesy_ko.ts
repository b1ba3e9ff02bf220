<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
<name>KoreaGeodesy</name>
<message>
<source>The network cannot be solved, because the covariances of the observations differ too much in size. Check their units.</source>
<translation>관측값의 공분산 크기가 서로 너무 달라 망을 조정할 수 없습니다. 공분산의 단위를 확인하십시오.</translation>
</message>
<message>
<source>The network is too large for the memory, because too many observations join stations that are far apart. Adjust the network in parts.</source>
<translation>멀리 떨어진 측점끼리 잇는 관측이 너무 많아 망을 조정할 메모리가 부족합니다. 망을 나누어 조정하십시오.</translation>
</message>
<message>
<source>West origin</source>
<translation>서부원점</translation>
</message>
<message>
<source>Central origin</source>
<translation>중부원점</translation>
</message>
<message>
<source>East origin</source>
<translation>동부원점</translation>
</message>
<message>
<source>East Sea origin</source>
<translation>동해원점</translation>
</message>
<message>
<source>Central origin, Jeju</source>
<translation>중부원점(제주)</translation>
</message>
<message>
<source>Mangsan origin</source>
<translation>망산원점</translation>
</message>
<message>
<source>Gyeyang origin</source>
<translation>계양원점</translation>
</message>
<message>
<source>Jobon origin</source>
<translation>조본원점</translation>
</message>
<message>
<source>Gari origin</source>
<translation>가리원점</translation>
</message>
<message>
<source>Deunggyeong origin</source>
<translation>등경원점</translation>
</message>
<message>
<source>Gocho origin</source>
<translation>고초원점</translation>
</message>
<message>
<source>Yulgok origin</source>
<translation>율곡원점</translation>
</message>
<message>
<source>Hyeonchang origin</source>
<translation>현창원점</translation>
</message>
<message>
<source>Guam origin</source>
<translation>구암원점</translation>
</message>
<message>
<source>Geumsan origin</source>
<translation>금산원점</translation>
</message>
<message>
<source>Sora origin</source>
<translation>소라원점</translation>
</message>
<message>
<source>Choi's proposed zones</source>
<translation>최재화 제안 8계</translation>
</message>
<message>
<source>Old local triangulation</source>
<translation>구소삼각</translation>
</message>
<message>
<source>Latitude and longitude</source>
<translation>경위도</translation>
</message>
<message>
<source>KGD2002, 2010 belts</source>
<translation>세계측지계, 가산값 60만</translation>
</message>
<message>
<source>KGD2002, 2002 belts</source>
<translation>세계측지계, 가산값 50만</translation>
</message>
<message>
<source>Bessel with 10.405″</source>
<translation>동경측지계(베셀) 10.405″ 보정</translation>
</message>
<message>
<source>Bessel without 10.405″</source>
<translation>동경측지계(베셀) 10.405″ 미보정</translation>
</message>
<message>
<source>Gauss double, no false origin</source>
<translation>가우스상사이중투영, 가산값 없음</translation>
</message>
<message>
<source>Gauss double, cadastral</source>
<translation>가우스상사이중투영, 지적</translation>
</message>
<message>
<source>KATEC, car navigation</source>
<translation>KATEC, 내비게이션</translation>
</message>
<message>
<source>Web Mercator</source>
<translation>웹 메르카토르</translation>
</message>
<message>
<source>Kakao's WCONGNAMUL</source>
<translation>카카오 WCONGNAMUL</translation>
</message>
<message>
<source>UTM-K, KGD2002</source>
<translation>UTM-K, 세계측지계</translation>
</message>
<message>
<source>UTM-K, Bessel</source>
<translation>UTM-K, 동경측지계(베셀)</translation>
</message>
<message>
<source>“{key}” is not a known system. Use one of: {keys}.</source>
<translation>“{key}”은(는) 알 수 없는 좌표계입니다. 다음 중 하나를 쓰십시오: {keys}.</translation>
</message>
<message>
<source>{system}, in 간</source>
<translation>{system}, 간 단위</translation>
</message>
<message>
<source>Coordinates in {system} cannot be in 간, the old unit of length. Check SOURCE and SOURCE_UNIT.</source>
<translation>{system}의 좌표에는 간(間) 단위를 쓸 수 없습니다. SOURCE와 SOURCE_UNIT을 확인하십시오.</translation>
</message>
<message>
<source>Coordinates in {family} need each point's zone.</source>
<translation>{family} 좌표에는 점마다 투영원점이 필요합니다.</translation>
</message>
<message>
<source>Inverse projection from {system}: good to 0.001 mm.</source>
<translation>{system}에서 역투영: 정확도 0.001 mm.</translation>
</message>
<message>
<source>Projection to {system}: good to 0.001 mm.</source>
<translation>{system}(으)로 투영: 정확도 0.001 mm.</translation>
</message>
<message>
<source>Bessel, 1910s longitudes</source>
<translation>동경측지계(베셀), 1910년대 경도</translation>
</message>
<message>
<source>Bessel, Korean 1985</source>
<translation>동경측지계(베셀, Korean 1985)</translation>
</message>
<message>
<source>KGD2002</source>
<translation>세계측지계(KGD2002)</translation>
</message>
<message>
<source>WGS 84</source>
<translation>WGS 84</translation>
</message>
<message>
<source>good to about {metres:g} m</source>
<translation>정확도 약 {metres:g} m</translation>
</message>
<message>
<source>exact</source>
<translation>오차 없음</translation>
</message>
<message>
<source>accuracy unknown</source>
<translation>정확도 알 수 없음</translation>
</message>
<message>
<source>Datum shift from {source} to {target} by {method}: {accuracy}.</source>
<translation>측지계 변환 {source} → {target} ({method}): {accuracy}.</translation>
</message>
<message>
<source>the 10.405″ longitude correction</source>
<translation>경도 10.405″ 보정</translation>
</message>
<message>
<source>taking the two as equal</source>
<translation>두 측지계를 같다고 봄</translation>
</message>
<message>
<source>No datum shift is known between {source} and {target}, and leaving it out could put points hundreds of metres off. Choose a system from the list, or a CRS that names its datum.</source>
<translation>{source}와(과) {target} 사이의 측지계 변환을 알 수 없습니다. 변환을 생략하면 수백 m가 어긋날 수 있습니다. 목록의 좌표계나 측지계가 명시된 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>The datum shift from {source} to {target} cannot convert ellipsoidal heights. Give all inputs on the same datum.</source>
<translation>{source} → {target} 측지계 변환으로는 타원체고를 변환할 수 없습니다. 모든 입력을 같은 측지계로 맞추십시오.</translation>
</message>
<message>
<source>The east-west deflection η averages {mean:.1f}″, but about {usual:.1f}″ is usual on {datum}. The longitudes may really be on {other} ({key}), whose longitudes differ by 10.405″. That mistake would tilt a geoid by 10 m across the country. Check SOURCE.</source>
<translation>연직선편차 동서 성분 η의 평균이 {mean:.1f}″인데, {datum}에서는 보통 약 {usual:.1f}″입니다. 경도가 실제로는 10.405″ 차이 나는 {other}({key}) 기준일 수 있으며, 그렇다면 지오이드가 전국에 걸쳐 10 m 기울어집니다. SOURCE 설정을 확인하십시오.</translation>
</message>
<message>
<source>{file} is a {format} file. Open it in your CAD program, choose Save As, and save it as DXF in text (ASCII) form.</source>
<translation>{file}은(는) {format} 파일입니다. CAD 프로그램에서 열어 ‘다른 이름으로 저장’에서 텍스트(ASCII) 형식의 DXF로 저장하십시오.</translation>
</message>
<message>
<source>binary DXF</source>
<translation>이진 DXF</translation>
</message>
<message>
<source>{file} is not a DXF drawing. Save it as DXF in text (ASCII) form.</source>
<translation>{file}은(는) DXF 도면이 아닙니다. 텍스트(ASCII) 형식의 DXF로 저장하십시오.</translation>
</message>
<message>
<source>the drawing is damaged: “{text}” stands where a DXF group code should be. Save the drawing again in your CAD program.</source>
<translation>도면이 손상되었습니다. DXF 그룹 코드가 올 자리에 “{text}”이(가) 있습니다. CAD 프로그램에서 도면을 다시 저장하십시오.</translation>
</message>
<message>
<source>{file} is cut off: it lacks the EOF mark that ends a DXF drawing. Copy or save it again.</source>
<translation>{file}은(는) 중간에서 잘린 파일입니다. DXF 도면의 끝을 나타내는 EOF 표시가 없습니다. 다시 복사하거나 저장하십시오.</translation>
</message>
<message>
<source>not an angle; write 37.5043 or 37-30-15.5</source>
<translation>각도가 아닙니다. 37.5043 또는 37-30-15.5처럼 쓰십시오</translation>
</message>
<message>
<source>only the last part of an angle may have decimals</source>
<translation>각도의 마지막 단위에만 소수를 쓸 수 있습니다</translation>
</message>
<message>
<source>{minutes} minutes is not under 60</source>
<translation>분은 60 미만이어야 하는데 {minutes}분입니다</translation>
</message>
<message>
<source>{seconds} seconds is not under 60</source>
<translation>초는 60 미만이어야 하는데 {seconds}초입니다</translation>
</message>
<message>
<source>its sign or hemisphere is given twice</source>
<translation>부호나 방위가 두 번 적혀 있습니다</translation>
</message>
<message>
<source>the hemisphere letter (N, S, E or W) does not suit this coordinate; latitude and longitude may be swapped</source>
<translation>방위 표시(N, S, E, W)가 이 좌표에 맞지 않습니다. 위도와 경도가 뒤바뀌었을 수 있습니다</translation>
</message>
<message>
<source>a row of {count} values</source>
<translation>값 {count}개로 된 행</translation>
</message>
<message>
<source>a number</source>
<translation>숫자</translation>
</message>
<message>
<source>“{text}” stands where {expected} should be. The file is damaged, or uses a part of the format that is not supported. Download the sheet again, or as DXF or SHP.</source>
<translation>{expected}이(가) 있어야 할 자리에 “{text}”이(가) 있습니다. 파일이 손상되었거나 지원하지 않는 형식 요소를 쓰고 있습니다. 도엽을 다시 내려받거나 DXF 또는 SHP로 내려받으십시오.</translation>
</message>
<message>
<source>{file} is cut off: it ends inside a layer. Download or copy it again.</source>
<translation>{file}이(가) 레이어 중간에서 잘려 있습니다. 다시 내려받거나 복사하십시오.</translation>
</message>
<message>
<source>a record with a number of its own</source>
<translation>번호가 겹치지 않는 레코드</translation>
</message>
<message>
<source>a position of {count} numbers</source>
<translation>숫자 {count}개로 된 좌표</translation>
</message>
<message>
<source>a count</source>
<translation>개수</translation>
</message>
<message>
<source>a known kind of shape</source>
<translation>알려진 도형 종류</translation>
</message>
<message>
<source>the end of the record</source>
<translation>레코드의 끝</translation>
</message>
<message>
<source>{table} is empty: it has no rows of data. Check the file.</source>
<translation>{table}에 자료 행이 없습니다. 파일을 확인하십시오.</translation>
</message>
<message>
<source>{file} has no .nda file beside it, so its layers have no attributes.</source>
<translation>{file} 옆에 .nda 파일이 없어 레이어에 속성이 없습니다.</translation>
</message>
<message>
<source>{shapes} and {attributes} do not have the same records in these layers: {layers}. Attributes may be missing or belong to other shapes. Check that both files are of the same sheet and edition.</source>
<translation>다음 레이어에서 {shapes}와(과) {attributes}의 레코드가 서로 다릅니다: {layers}. 속성이 빠지거나 다른 도형에 붙었을 수 있습니다. 두 파일이 같은 도엽의 같은 판인지 확인하십시오.</translation>
</message>
<message>
<source>“{text}” is not a row of numbers.</source>
<translation>“{text}”은(는) 숫자 행이 아닙니다.</translation>
</message>
<message>
<source>expected a GRAVSOFT header (S N W E dlat dlon) or rows of lat lon N.</source>
<translation>GRAVSOFT 머리글(S N W E dlat dlon)이나 위도 경도 지오이드고 행이 있어야 합니다.</translation>
</message>
<message>
<source>the header promises {expected:,} values, but {found:,} were read. The file is cut off or its header is wrong.</source>
<translation>머리글에 따르면 값이 {expected:,}개여야 하는데 {found:,}개를 읽었습니다. 파일이 잘렸거나 머리글이 틀렸습니다.</translation>
</message>
<message>
<source>{file}: the first two columns must be latitude and longitude in degrees.</source>
<translation>{file}: 처음 두 열은 도 단위의 위도와 경도여야 합니다.</translation>
</message>
<message>
<source>{file}: the points do not lie on a regular grid. For scattered points, use “Fit a geoid”.</source>
<translation>{file}: 점들이 규칙적인 격자를 이루지 않습니다. 흩어진 점에는 “지오이드 결정”을 쓰십시오.</translation>
</message>
<message>
<source>{file}: the node {lat} {lon} has two heights. Remove one.</source>
<translation>{file}: 격자점 {lat} {lon}에 높이가 둘 있습니다. 하나를 지우십시오.</translation>
</message>
<message>
<source>expected three numbers: latitude, longitude and geoid height.</source>
<translation>위도, 경도, 지오이드고의 세 숫자가 있어야 합니다.</translation>
</message>
<message>
<source>not a national point number or grid code; write two letters and eight digits, such as 다사52414090, or a cell such as 다사5240, 다사52a40b or 다사524409</source>
<translation>국가지점번호나 격자 코드가 아님. 다사52414090처럼 한글 두 글자와 숫자 여덟 자리로 쓰거나 다사5240, 다사52a40b, 다사524409 같은 격자 코드로 쓰십시오</translation>
</message>
<message>
<source>it is not the corner of a {size} cell</source>
<translation>{size} 격자의 모서리가 아님</translation>
</message>
<message>
<source>Grid codes have the sizes 100000, 10000, 1000, 500, 250, 100, 10 and 1 m. Use one of those.</source>
<translation>격자 코드의 크기는 100000, 10000, 1000, 500, 250, 100, 10, 1 m입니다. 이 가운데 하나를 쓰십시오.</translation>
</message>
<message>
<source>{file}, line {line}: the last point, {old}, is closed as {name}.</source>
<translation>{file}, {line}행: 마지막 점 {old}을(를) 폐합할 때 입력한 점명 {name}(으)로 읽습니다.</translation>
</message>
<message>
<source>{file}, line {line}: the height that was typed into the level for {name} is {metres:.4f} m from the levelled one. It is not used. If it is a known height, give it in CONTROL.</source>
<translation>{file}, {line}행: 레벨에 입력한 {name}의 표고가 관측한 표고와 {metres:.4f} m 다릅니다. 이 값은 쓰지 않습니다. 기지 표고라면 CONTROL에 적으십시오.</translation>
</message>
<message>
<source>{file} stops at line {line}, before its last levelling line has ended. If it was cut off, export it again.</source>
<translation>{file}이(가) 마지막 노선을 마치지 않고 {line}행에서 끝납니다. 파일이 잘렸다면 다시 내보내십시오.</translation>
</message>
<message>
<source>a reading is missing here, so the set-ups do not join. Export the file again, or delete the whole of this levelling line from it.</source>
<translation>여기에 읽음값이 빠져 앞뒤 관측이 이어지지 않습니다. 파일을 다시 내보내거나, 파일에서 이 노선 전체를 지우십시오.</translation>
</message>
<message>
<source>the file ends in the middle of the set-up that starts here. Export it again. If the set-up was given up, delete it from the file.</source>
<translation>여기서 시작하는 기계 설치의 관측 도중에 파일이 끝납니다. 다시 내보내십시오. 중단한 관측이라면 파일에서 지우십시오.</translation>
</message>
<message>
<source>{file}: unfinished set-ups are left out, at lines {items}.</source>
<translation>{file}: 관측을 마치지 않은 기계 설치는 제외합니다. 행: {items}.</translation>
</message>
<message>
<source>{file}: readings that belong to no levelling line are left out, at lines {items}.</source>
<translation>{file}: 어느 노선에도 속하지 않는 읽음값은 제외합니다. 행: {items}.</translation>
</message>
<message>
<source>{file}: some backsights are not named as the foresight before them. The level's heights show that they are the same points, so they are renamed (with their lines): {items}.</source>
<translation>{file}: 점명이 바로 앞의 전시와 다른 후시가 있습니다. 레벨이 기록한 표고로 보아 같은 점이므로 점명을 바꿉니다(괄호 안은 행): {items}.</translation>
</message>
<message>
<source>{file}: the two rises of a set-up disagree, at lines {items}. Their mean is used; observe those set-ups again.</source>
<translation>{file}: 한 설치에서 잰 두 고저차가 서로 맞지 않습니다. 행: {items}. 평균값을 쓰지만, 그곳은 다시 관측하십시오.</translation>
</message>
<message>
<source>{file} holds no complete set-up. Export the job that has the levelling lines.</source>
<translation>{file}에는 후시와 전시를 모두 갖춘 관측이 없습니다. 노선이 들어 있는 작업을 내보내십시오.</translation>
</message>
<message>
<source>{file}: rejected readings are left out, at lines {items}.</source>
<translation>{file}: 재측으로 취소된 읽음값은 제외합니다. 행: {items}.</translation>
</message>
<message>
<source>“{text}” is damaged or cut off. Copy or export the file again.</source>
<translation>“{text}” 부분이 손상되었거나 잘렸습니다. 파일을 다시 복사하거나 내보내십시오.</translation>
</message>
<message>
<source>{file}: these turning points have no backsight, so the sights after them are taken from the same set-up: {points}. If the level was moved there, the later heights are wrong; add the backsight.</source>
<translation>{file}: 다음 이기점에 후시가 없어, 그 뒤의 읽음값을 같은 기계 설치에서 읽은 것으로 봅니다: {points}. 그곳에서 레벨을 옮겼다면 뒤의 표고가 틀리므로 후시를 적으십시오.</translation>
</message>
<message>
<source>line {number}</source>
<translation>{number}행</translation>
</message>
<message>
<source>{file}: every foresight is negative, and is taken as read on an inverted staff. If the minus only shows that it is subtracted, the heights are wrong; remove it.</source>
<translation>{file}: 전시가 모두 음수여서 표척을 거꾸로 세운 것으로 봅니다. 빼는 값이라는 뜻으로 붙인 부호라면 표고가 틀리므로 부호를 지우십시오.</translation>
</message>
<message>
<source>{file}: the distances are read in metres. If they are kilometres, add (km) to the header.</source>
<translation>{file}: 거리를 m 단위로 읽습니다. km 단위라면 머리글에 (km)를 붙이십시오.</translation>
</message>
<message>
<source>Columns of {file}: {columns}.</source>
<translation>{file}에서 읽는 열: {columns}.</translation>
</message>
<message>
<source>staff book</source>
<translation>수준측량 야장</translation>
</message>
<message>
<source>{file} starts without a backsight, so the last one of the sheet before it, on {name}, is used.</source>
<translation>{file}이(가) 후시 없이 시작하므로 앞 시트의 마지막 후시({name})를 씁니다.</translation>
</message>
<message>
<source>{file}, line {line}: {problem}</source>
<translation>{file}, {line}행: {problem}</translation>
</message>
<message>
<source>Each distance is taken as that from the level to the staff.</source>
<translation>거리를 레벨에서 표척까지의 시준거리로 읽습니다.</translation>
</message>
<message>
<source>The distances only rise, so they are taken as chainages from the start. To confirm that, head the column 추가거리. If they are from row to row, head it 구간거리.</source>
<translation>거리가 계속 늘어나므로 시점부터의 추가거리로 읽습니다. 맞다면 머리글을 추가거리로, 행 사이의 거리라면 구간거리로 고치십시오.</translation>
</message>
<message>
<source>Each distance is taken as that to the row below.</source>
<translation>거리를 아래 행의 점까지의 거리로 읽습니다.</translation>
</message>
<message>
<source>Each distance is taken as that from the row above.</source>
<translation>거리를 위 행의 점부터의 거리로 읽습니다.</translation>
</message>
<message>
<source>the first point has no backsight. Add it, or delete the row.</source>
<translation>첫 점에 후시가 없습니다. 후시를 적거나 이 행을 지우십시오.</translation>
</message>
<message>
<source>the book starts with a foresight, so each row is taken as one set-up, and needs both readings and both points. Name them in columns 후시점 and 전시점, or write the first backsight on a row of its own.</source>
<translation>야장의 첫 행에 전시가 있으므로 한 행을 기계 설치 한 번으로 읽는데, 그러려면 행마다 두 읽음값과 두 점명이 있어야 합니다. 점명을 후시점과 전시점 열에 적거나, 첫 후시를 따로 한 행에 적으십시오.</translation>
</message>
<message>
<source>the backsight above has no foresight. Add the missing reading, or delete that row.</source>
<translation>위의 후시에 전시가 없습니다. 빠진 읽음값을 적거나 그 행을 지우십시오.</translation>
</message>
<message>
<source>the book ends with a backsight that has no foresight. Add the missing rows, or delete it.</source>
<translation>야장이 전시 없는 후시로 끝납니다. 빠진 행을 적거나 이 후시를 지우십시오.</translation>
</message>
<message>
<source>it is not clear what the column “{header}” holds. Keep one column each for 후시, 이기점 and 중간점, and write a second run below the first.</source>
<translation>“{header}” 열이 무엇인지 분명하지 않습니다. 후시, 이기점, 중간점의 열을 하나씩만 두고, 복측은 왕측 아래에 이어 적으십시오.</translation>
</message>
<message>
<source>{file}, line {line}: the total under {header} is {cell}, but the readings add up to {total:.3f} m. Check them against the field book.</source>
<translation>{file}, {line}행: {header} 열의 합계가 {cell}인데 읽음값을 더하면 {total:.3f} m입니다. 현장 야장과 대조하십시오.</translation>
</message>
<message>
<source>{file}, line {line}: “{cell}” under {header} is not a number. Correct it. A reading on an inverted staff takes a minus sign.</source>
<translation>{file}, {line}행: {header} 열의 “{cell}”은(는) 숫자가 아닙니다. 바로잡으십시오. 표척을 거꾸로 세운 읽음값에는 − 부호를 붙입니다.</translation>
</message>
<message>
<source>{file}, line {line}: “{cell}” under {header} is no number, and is left out.</source>
<translation>{file}, {line}행: {header} 열의 “{cell}”은(는) 숫자가 아니므로 제외합니다.</translation>
</message>
<message>
<source>{file}, line {line}: {cell} under {header} is longer than any staff. Correct it or, if the book is in millimetres, add (mm) to its headers.</source>
<translation>{file}, {line}행: {header} 열의 {cell}은(는) 표척보다 깁니다. 바로잡거나, 야장이 mm 단위라면 머리글에 (mm)를 붙이십시오.</translation>
</message>
<message>
<source>the row has both a foresight and an intermediate sight. Give each point a row of its own.</source>
<translation>한 행에 이기점과 중간점의 읽음값이 모두 있습니다. 점마다 한 행에 적으십시오.</translation>
</message>
<message>
<source>{file}: rows with no name, or with no reading under 후시, 전시 or 중간점, are left out, at lines {items}.</source>
<translation>{file}: 점명이 없거나 후시, 전시, 중간점 열에 읽음값이 없는 행은 제외합니다. 행: {items}.</translation>
</message>
<message>
<source>it does not state its units, so metres and DDD.MMSS are assumed.</source>
<translation>단위가 적혀 있지 않아 미터와 DDD.MMSS로 가정했습니다.</translation>
</message>
<message>
<source>“{kind}” ×{count} (first at line {line})</source>
<translation>“{kind}” {count}건(처음은 {line}행)</translation>
</message>
<message>
<source>{count} records are not understood, and are left out: {kinds}. If one holds an offset or a correction, it is not applied.</source>
<translation>해석하지 못한 레코드 {count}건은 제외했습니다: {kinds}. 편심이나 보정값이 들어 있어도 적용되지 않습니다.</translation>
</message>
<message>
<source>its azimuths fit its coordinates only with north and east exchanged, so they are exchanged.</source>
<translation>북과 동을 맞바꾸어야 파일의 방위각과 좌표가 맞으므로, 맞바꾸어 읽었습니다.</translation>
</message>
<message>
<source>line {line} has no line end, so it may be cut off. Check its numbers.</source>
<translation>{line}행에 줄 끝이 없어 잘렸을 수 있습니다. 그 행의 수치를 확인하십시오.</translation>
</message>
<message>
<source>at line {line} the instrument's height changes and the circle reads zero, so a new station is assumed. Say which points it and its backsight are in SAME_NAMES.</source>
<translation>{line}행에서 기계고가 바뀌고 방향값이 0이므로 새 기계점으로 봅니다. 그 기계점과 후시가 어느 점인지 SAME_NAMES에 입력하십시오.</translation>
</message>
<message>
<source>at line {line} the instrument's height changes, but no new station is recorded. If the instrument was moved, the points from there on are wrong: name the station in the table of “Import observations”.</source>
<translation>{line}행에서 기계고가 바뀌는데 새 기계점의 기록이 없습니다. 기계를 옮겼다면 그 뒤의 점이 모두 틀리므로 “관측값 가져오기”의 표에서 기계점 이름을 고치십시오.</translation>
</message>
<message>
<source>the circle reading of the backsight at line {line} contradicts “HA Raw data” in the header, so the shots of that station may be turned. Compare one with the instrument's coordinates.</source>
<translation>{line}행의 후시 방향값이 파일 머리의 “HA Raw data”와 맞지 않아 그 기계점의 세부점이 회전했을 수 있습니다. 한 점을 기계의 좌표와 대조하십시오.</translation>
</message>
<message>
<source>a name is used again for a point somewhere else, so the later point is numbered: {names}. If it is the same point, join the names in SAME_NAMES.</source>
<translation>같은 점명이 다른 위치의 점에 다시 쓰여, 나중의 점에 번호를 붙였습니다: {names}. 같은 점이라면 SAME_NAMES에서 점명을 연결하십시오.</translation>
</message>
<message>
<source>these points have no name in the file, and are given one: {names}. A station is among them if the coordinates of the shots show that the instrument stood elsewhere than the file says.</source>
<translation>다음 점은 파일에 점명이 없어 이름을 붙였습니다: {names}. 세부점 좌표로 보아 기계가 파일의 기록과 다른 곳에 있었다면 그 기계점도 여기에 포함됩니다.</translation>
</message>
<message>
<source>the prism constant at line {line}, {mm:g} mm, is added to the distances. If the instrument had applied it already, change it to 0 there.</source>
<translation>{line}행의 프리즘 정수 {mm:g} mm를 거리에 더했습니다. 기계에서 이미 적용한 값이라면 그 행의 값을 0으로 고치십시오.</translation>
</message>
<message>
<source>its last measurement has no target height, so it may be cut off.</source>
<translation>마지막 관측에 시준고가 없어 파일이 잘렸을 수 있습니다.</translation>
</message>
<message>
<source>it refers to a record that the file lacks. Export the whole job again.</source>
<translation>파일에 없는 레코드를 참조합니다. 작업 전체를 다시 내보내십시오.</translation>
</message>
<message>
<source>not a number</source>
<translation>숫자가 아닙니다</translation>
</message>
<message>
<source>the separator could be a decimal mark or a thousands mark; set DECIMAL in “Import a table”</source>
<translation>구분 기호가 소수점인지 천 단위 구분인지 알 수 없습니다. “표 가져오기”에서 “소수점 기호”를 지정하십시오</translation>
</message>
<message>
<source>not a finite number</source>
<translation>유한한 숫자가 아닙니다</translation>
</message>
<message>
<source>Copy the table into a spreadsheet, and save it as .xlsx or CSV.</source>
<translation>표를 스프레드시트에 복사해 .xlsx 또는 CSV로 저장하십시오.</translation>
</message>
<message>
<source>Save it as .xlsx or CSV in the program that made it.</source>
<translation>파일을 만든 프로그램에서 .xlsx 또는 CSV로 저장하십시오.</translation>
</message>
<message>
<source>Export its layers as GeoPackage or shapefile from the program that made it.</source>
<translation>파일을 만든 프로그램에서 레이어를 GeoPackage 또는 셰이프파일로 내보내십시오.</translation>
</message>
<message>
<source>Open it in your CAD program, and save it as DXF in text (ASCII) form.</source>
<translation>CAD 프로그램에서 열어 텍스트(ASCII) DXF로 저장하십시오.</translation>
</message>
<message>
<source>Unpack it, and choose the file inside. Of archives, only ZIP is read directly.</source>
<translation>압축을 풀고 안의 파일을 고르십시오. 압축 파일은 ZIP만 바로 읽습니다.</translation>
</message>
<message>
<source>Give it to “Adjust a traverse” or “Import observations”, or export its coordinates as CSV.</source>
<translation>“트래버스 조정”이나 “관측값 가져오기”에 지정하거나, 좌표를 CSV로 내보내십시오.</translation>
</message>
<message>
<source>Give it to “Adjust a traverse”, “Adjust levelling” or “Import observations”, or export its coordinates as CSV.</source>
<translation>“트래버스 조정”, “수준망 조정” 또는 “관측값 가져오기”에 지정하거나, 좌표를 CSV로 내보내십시오.</translation>
</message>
<message>
<source>Export the job as JobXML or CSV from the controller or the office software.</source>
<translation>컨트롤러나 내업 프로그램에서 작업을 JobXML이나 CSV로 내보내십시오.</translation>
</message>
<message>
<source>Hangul (HWP)</source>
<translation>한글(HWP)</translation>
</message>
<message>
<source>Hancell</source>
<translation>한셀</translation>
</message>
<message>
<source>QGIS project</source>
<translation>QGIS 프로젝트</translation>
</message>
<message>
<source>Open the project, and choose one of its layers.</source>
<translation>프로젝트를 열고 그 안의 레이어를 고르십시오.</translation>
</message>
<message>
<source>binary digital map</source>
<translation>이진 수치지도</translation>
</message>
<message>
<source>Download the sheet as NGI, DXF or SHP.</source>
<translation>도엽을 NGI, DXF 또는 SHP로 내려받으십시오.</translation>
</message>
<message>
<source>LAS point cloud</source>
<translation>LAS 점군</translation>
</message>
<message>
<source>Export its points as X Y Z text, or as a raster.</source>
<translation>점을 X Y Z 텍스트나 래스터로 내보내십시오.</translation>
</message>
<message>
<source>Compute the baselines in your GNSS software, and read its export with “Import baselines”.</source>
<translation>GNSS 소프트웨어에서 기선을 해석한 뒤, 내보낸 파일을 “기선 가져오기”로 읽으십시오.</translation>
</message>
<message>
<source>The format of {file} is {format}, which this tool does not read. {cure}</source>
<translation>{file}의 형식은 {format}이며, 이 도구는 이 형식을 읽지 않습니다. {cure}</translation>
</message>
<message>
<source>{file} only accompanies another file. Choose {main} instead.</source>
<translation>{file}은(는) 다른 파일에 딸린 파일입니다. 대신 {main}을(를) 고르십시오.</translation>
</message>
<message>
<source>this is a {format} file, which is not read. Export baselines as TDEF, GVX, SKI-ASCII or RTKLIB .pos.</source>
<translation>{format} 파일이며 이 형식은 읽지 않습니다. 기선을 TDEF, GVX, SKI-ASCII 또는 RTKLIB .pos로 내보내십시오.</translation>
</message>
<message>
<source>this is neither TDEF, GVX nor SKI-ASCII, nor an RTKLIB .pos file with its header.</source>
<translation>TDEF, GVX, SKI-ASCII 파일도, 머리글이 있는 RTKLIB .pos 파일도 아닙니다.</translation>
</message>
<message>
<source>{file}: {name} is at almost the same position as {other}. If they are the same mark, give them the same name in the baselines.</source>
<translation>{file}: {name}의 위치가 {other}와(과) 거의 같습니다. 같은 점이면 기선에서 점명을 하나로 맞추십시오.</translation>
</message>
<message>
<source>{file}: the base station {name} has the same coordinates as {other}. Check its ref pos, the base position in the file's header.</source>
<translation>{file}: 기준국 {name}의 좌표가 {other}와(과) 같습니다. 파일 머리글의 기준국 위치(ref pos)를 확인하십시오.</translation>
</message>
<message>
<source>{file}: {name} lies {metres:.1f} m from an earlier station of that name, so it is treated as a different station and renamed {other}.</source>
<translation>{file}: {name}이(가) 앞서 읽은 같은 이름의 측점에서 {metres:.1f} m 떨어져 있어, 다른 측점으로 보고 이름을 {other}(으)로 바꾸었습니다.</translation>
</message>
<message>
<source>Float solutions only, good to decimetres at best: {lines}.</source>
<translation>Float 해만 있어 정확도가 수십 cm 수준인 기선: {lines}.</translation>
</message>
<message>
<source>These vectors are given twice, and an adjustment will use each once: {lines}.</source>
<translation>다음 벡터는 중복 입력되어 망조정에서 한 번만 씁니다: {lines}.</translation>
</message>
<message>
<source>the vector lacks a station or a component. Export the file again.</source>
<translation>벡터에 측점이나 성분이 빠져 있습니다. 파일을 다시 내보내십시오.</translation>
</message>
<message>
<source>the unit “{unit}” is unknown. Export the file in metres.</source>
<translation>“{unit}” 단위를 알 수 없습니다. 미터 단위로 내보내십시오.</translation>
</message>
<message>
<source>{file}: correlations between the vectors of a session are not used.</source>
<translation>{file}: 같은 세션의 벡터 사이 상관은 쓰지 않습니다.</translation>
</message>
<message>
<source>the file ends without a GNSS vector. It may be cut off.</source>
<translation>GNSS 벡터가 없는 채로 파일이 끝납니다. 파일이 잘렸을 수 있습니다.</translation>
</message>
<message>
<source>{file}: {name} lies {metres:.1f} m from an earlier station of that name, but the two are treated as the same station.</source>
<translation>{file}: {name}이(가) 앞서 읽은 같은 이름의 측점에서 {metres:.1f} m 떨어져 있지만 같은 측점으로 봅니다.</translation>
</message>
<message>
<source>“{text}” is not a number. Export the file again.</source>
<translation>“{text}”은(는) 숫자가 아닙니다. 파일을 다시 내보내십시오.</translation>
</message>
<message>
<source>the solution is not in WGS84 with ellipsoidal heights. In RTKLIB, choose WGS84 and ellipsoidal heights, and write the file again.</source>
<translation>WGS84와 타원체고로 출력한 해가 아닙니다. RTKLIB에서 WGS84와 타원체고를 선택하고 다시 출력하십시오.</translation>
</message>
<message>
<source>the file ends without a solution. It may be cut off.</source>
<translation>해가 없는 채로 파일이 끝납니다. 파일이 잘렸을 수 있습니다.</translation>
</message>
<message>
<source>the file does not say whether its heights are ellipsoidal or geodetic, which differ by tens of metres. Write it again with the header on, or in X, Y and Z.</source>
<translation>높이가 타원체고인지 표고인지 적혀 있지 않습니다. 둘은 수십 m 다릅니다. 머리글 출력을 켜거나 X, Y, Z 형식으로 다시 저장하십시오.</translation>
</message>
<message>
<source>there is no base position (ref pos). Process in static or kinematic mode, with the header on.</source>
<translation>기준국 위치(ref pos)가 없습니다. 머리글 출력을 켜고 Static 또는 Kinematic 모드로 처리하십시오.</translation>
</message>
<message>
<source>a second solution starts here. Keep one solution to a file.</source>
<translation>여기서 두 번째 해가 시작됩니다. 파일 하나에 해 하나만 두십시오.</translation>
</message>
<message>
<source>{file} does not state its positioning mode. The positions of its epochs converge, so it is taken as static.</source>
<translation>{file}에 측위 모드가 적혀 있지 않습니다. 에포크별 위치가 한 점으로 수렴하므로 정지측위로 봅니다.</translation>
</message>
<message>
<source>{file} does not state its positioning mode. The positions of its epochs scatter, so it is taken as kinematic.</source>
<translation>{file}에 측위 모드가 적혀 있지 않습니다. 에포크별 위치가 흩어져 있으므로 이동측위로 봅니다.</translation>
</message>
<message>
<source>{file}: static solution; took the last epoch of the best quality.</source>
<translation>{file}: 정지측위 해입니다. 품질이 가장 좋은 에포크 중 마지막 것을 썼습니다.</translation>
</message>
<message>
<source>{file}: kinematic solution; took the mean of {count} epochs. Epochs are correlated, so the covariance is their mean covariance, not divided by their number.</source>
<translation>{file}: 이동측위 해입니다. 에포크 {count}개의 평균을 썼습니다. 에포크끼리 상관이 있으므로 공분산은 개수로 나누지 않은 평균 공분산입니다.</translation>
</message>
<message>
<source>{file}: the covariance in the file is not valid, so a covariance is computed from the scatter of the epochs instead.</source>
<translation>{file}: 파일에 적힌 공분산이 올바르지 않아, 에포크별 위치의 산포로 공분산을 계산해 씁니다.</translation>
</message>
<message>
<source>{file}: epochs lie up to {metres:.2f} m from the result. The rover may have moved.</source>
<translation>{file}: 결과에서 {metres:.2f} m까지 벗어난 에포크가 있습니다. 이동국이 움직였을 수 있습니다.</translation>
</message>
<message>
<source>{file}: {fixed} of {count} epochs are fixed, but the solution ends float, so the fix is not confirmed. Observe longer, or process again without the bad epochs.</source>
<translation>{file}: 에포크 {count}개 가운데 {fixed}개가 Fix이지만 Float로 끝나므로 Fix 해를 믿을 수 없습니다. 더 오래 관측하거나, 나쁜 에포크를 빼고 다시 처리하십시오.</translation>
</message>
<message>
<source>{file} states no antenna heights, so the vector may join the antennas instead of the marks. To show the heights, write the file again with RTKLIB's output of processing options turned on.</source>
<translation>{file}에 안테나고가 적혀 있지 않아 표석이 아닌 안테나 사이의 벡터일 수 있습니다. 안테나고가 기록되도록 RTKLIB에서 처리 옵션 출력을 켜고 다시 저장하십시오.</translation>
</message>
<message>
<source>{file}: both antenna heights are zero, so the vector may join the antennas instead of the marks.</source>
<translation>{file}: 기준국과 이동국의 안테나고가 모두 0이어서 표석이 아닌 안테나 사이의 벡터일 수 있습니다.</translation>
</message>
<message>
<source>{file}: the rover's antenna height is zero. Check that the height was entered when the baseline was processed.</source>
<translation>{file}: 이동국의 안테나고가 0입니다. 기선해석 때 안테나고를 입력했는지 확인하십시오.</translation>
</message>
<message>
<source>no epoch is fixed or float. Process the data with carrier phase.</source>
<translation>Fix 또는 Float 에포크가 없습니다. 반송파 위상으로 처리하십시오.</translation>
</message>
<message>
<source>the solution gives an impossible position for the rover. Check the coordinates in the file.</source>
<translation>이동국의 위치가 있을 수 없는 값입니다. 파일의 좌표를 확인하십시오.</translation>
</message>
<message>
<source>the station name and the three coordinates cannot be told apart on this line. Export the file again.</source>
<translation>이 행에서 점명과 좌표값 세 개를 구분할 수 없습니다. 파일을 다시 내보내십시오.</translation>
</message>
<message>
<source>the setting “{text}” is not supported. Export Cartesian WGS 84 coordinates in metres.</source>
<translation>“{text}” 설정은 지원하지 않습니다. WGS 84 지심직교좌표를 미터 단위로 내보내십시오.</translation>
</message>
<message>
<source>{file}: the antenna height is zero at {names}. Check that the height was entered when the baselines were processed.</source>
<translation>{file}: {names}의 안테나고가 0입니다. 기선해석 때 안테나고를 입력했는지 확인하십시오.</translation>
</message>
<message>
<source>{file}: {what}. That is a guess about the TDEF format, which has not been tested on a real file. Check the result.</source>
<translation>{file}: {what}. 이는 TDEF 형식에 대한 추정이며 실제 파일로 검증하지 못했습니다. 결과를 확인하십시오.</translation>
</message>
<message>
<source>lengths in “{unit}” are taken as {metres:.7f} m each</source>
<translation>“{unit}” 단위를 {metres:.7f} m로 읽습니다</translation>
</message>
<message>
<source>the unit “{unit}” is unknown. Export the file in degrees.</source>
<translation>“{unit}” 단위를 알 수 없습니다. 도 단위로 내보내십시오.</translation>
</message>
<message>
<source>its angles are taken as DD.MMSS</source>
<translation>각도를 DD.MMSS로 읽습니다</translation>
</message>
<message>
<source>there is no such latitude and longitude.</source>
<translation>있을 수 없는 경위도입니다.</translation>
</message>
<message>
<source>{file}: the coordinates of {name} were keyed in without an ellipsoidal height, so its computed ellipsoidal height is used.</source>
<translation>{file}: {name}의 입력 좌표에 타원체고가 없어 계산된 타원체고를 그대로 씁니다.</translation>
</message>
<message>
<source>the vector of line {line} has the status D, which is taken as disabled, so it is left out</source>
<translation>{line}행의 벡터는 상태가 D이므로 사용하지 않는 벡터로 보고 제외합니다</translation>
</message>
<message>
<source>{file} ends abruptly on a vector's line, so it may be incomplete. Check that no vector is missing.</source>
<translation>{file}이(가) 벡터 행에서 갑자기 끝나므로 뒷부분이 잘렸을 수 있습니다. 빠진 벡터가 없는지 확인하십시오.</translation>
</message>
<message>
<source>{file} does not say that its vectors are mark to mark. Check the antenna heights.</source>
<translation>{file}에 표석 간(mark to mark) 벡터라는 표시가 없습니다. 안테나 높이를 확인하십시오.</translation>
</message>
<message>
<source>the vectors are {kind}, not mark to mark. Export them as MarkToMark.</source>
<translation>벡터가 표석 간이 아닌 {kind}입니다. MarkToMark로 내보내십시오.</translation>
</message>
<message>
<source>{file}: the grid coordinates (GridCoord) of {names} are not read, because the file does not define their coordinate system. Give those points to “Adjust a network” as known points.</source>
<translation>{file}: 파일에 좌표계 정의가 없어 {names}의 평면좌표(GridCoord)는 읽지 않습니다. 그 점들은 “망조정”의 기지점으로 입력하십시오.</translation>
</message>
<message>
<source>a quotation mark opens here and is not closed, so the following rows would be read as one cell. Close the quotation mark or remove it.</source>
<translation>여기서 열린 따옴표가 닫히지 않아 뒤의 행들이 한 칸으로 읽힙니다. 따옴표를 닫거나 지우십시오.</translation>
</message>
<message>
<source>it has {cells} cells under {headers} headers; a value may hold an unquoted separator: {row}</source>
<translation>머리글은 {headers}개인데 칸이 {cells}개입니다. 따옴표로 묶지 않은 값에 구분자가 들어 있을 수 있습니다: {row}</translation>
</message>
<message>
<source>it is a row of totals</source>
<translation>합계 행입니다</translation>
</message>
<message>
<source>{file} is neither a raster nor a terrain model as text. Such a text has three columns, or columns headed X, Y and Z.</source>
<translation>{file}은(는) 래스터도, 텍스트로 된 수치표고모형도 아닙니다. 수치표고모형 텍스트에는 열이 세 개이거나 머리글이 X, Y, Z인 열이 있어야 합니다.</translation>
</message>
<message>
<source>a coordinate is missing. Correct or remove the row.</source>
<translation>좌표가 빠져 있습니다. 이 행을 고치거나 지우십시오.</translation>
</message>
<message>
<source>{file}: the points do not lie on a regular grid, so they make no raster. For scattered points, use “Reproject points”.</source>
<translation>{file}: 점이 규칙적인 격자 위에 있지 않아 래스터로 만들 수 없습니다. 흩어진 점에는 “점 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>a later row gives this cell another height. Remove one of the two.</source>
<translation>뒤의 행에서 같은 셀에 다른 높이를 줍니다. 둘 중 하나를 지우십시오.</translation>
</message>
<message>
<source>the record is cut off. Copy or export the file again.</source>
<translation>레코드가 잘렸습니다. 파일을 다시 복사하거나 내보내십시오.</translation>
</message>
<message>
<source>Cannot read {file}: {error}. Check the path.</source>
<translation>{file}을(를) 읽을 수 없습니다: {error}. 경로를 확인하십시오.</translation>
</message>
<message>
<source>the text is neither UTF-8 nor CP949, or mixes them. Save the file again as UTF-8.</source>
<translation>UTF-8도 CP949도 아니거나 둘이 섞여 있습니다. UTF-8로 다시 저장하십시오.</translation>
</message>
<message>
<source>this is not a text file. Export it as text or CSV.</source>
<translation>텍스트 파일이 아닙니다. 텍스트나 CSV로 내보내십시오.</translation>
</message>
<message>
<source>the line is over the limit of {limit:,} characters. Check the file.</source>
<translation>한 줄이 한도인 {limit:,}자를 넘습니다. 파일을 확인하십시오.</translation>
</message>
<message>
<source>from about here the text is not valid {encoding}. Save it again as UTF-8.</source>
<translation>이 부근부터 올바른 {encoding} 텍스트가 아닙니다. UTF-8로 다시 저장하십시오.</translation>
</message>
<message>
<source>{file} is not a usable transformation file ({error}). Make one with “Fit a local transformation”.</source>
<translation>{file}은(는) 쓸 수 있는 변환 파일이 아닙니다({error}). “지역 변환계수 산출”로 만드십시오.</translation>
</message>
<message>
<source>{file} has format version {version}, from a newer release. Update the plugin.</source>
<translation>{file}은(는) 더 새로운 버전에서 만든 형식({version})입니다. 플러그인을 업데이트하십시오.</translation>
</message>
<message>
<source>Big-endian geometries are not supported.</source>
<translation>빅 엔디언 도형은 지원하지 않습니다.</translation>
</message>
<message>
<source>the XML is broken or cut off ({error}). Export the file again.</source>
<translation>XML이 깨졌거나 잘렸습니다({error}). 파일을 다시 내보내십시오.</translation>
</message>
<message>
<source>Covariance parameters must be above zero. Leave one empty to have it estimated.</source>
<translation>공분산 매개변수는 0보다 커야 합니다. 비워 두면 자료에서 추정합니다.</translation>
</message>
<message>
<source>Collocation is numerically unstable with these covariance parameters. Increase the noise, or shorten the correlation length.</source>
<translation>이 공분산 매개변수로는 콜로케이션의 해가 불안정합니다. 잡음을 키우거나 상관거리를 줄이십시오.</translation>
</message>
<message>
<source>The stations do not determine a surface of degree {degree}: too many coincide or line up. Add stations spread over the area, or lower DEGREE.</source>
<translation>겹치거나 줄지어 있는 점이 많아 {degree}차 곡면을 결정할 수 없습니다. 지역 전체에 고르게 점을 추가하거나 DEGREE 값을 낮추십시오.</translation>
</message>
<message>
<source>There is nothing to fit. Give INPUT, HEIGHTS or both.</source>
<translation>계산할 자료가 없습니다. INPUT와 HEIGHTS 중 하나 이상을 지정하십시오.</translation>
</message>
<message>
<source>Some observations lack a value, or lie outside the area of the reference geoid. Leave them out.</source>
<translation>값이 없거나 기준 지오이드의 범위 밖에 있는 관측이 있습니다. 그 관측을 제외하십시오.</translation>
</message>
<message>
<source>Degree {degree} needs at least {stations} deflection stations or {points} levelled points, and there are {have_stations} and {have_points}. Add stations or lower DEGREE.</source>
<translation>{degree}차에는 연직선편차 관측점 {stations}점 또는 GNSS/수준점 {points}점 이상이 필요한데, 각각 {have_stations}점과 {have_points}점뿐입니다. 점을 늘리거나 DEGREE 값을 낮추십시오.</translation>
</message>
<message>
<source>The stations are collinear: they lie on one line, so the surface beside it is unknown. At least three stations that are not on one line are needed; add some to either side.</source>
<translation>관측점이 일직선 위에 있어 그 양옆의 면을 알 수 없습니다. 일직선 위에 있지 않은 점이 3점 이상 필요합니다. 양쪽에 점을 추가하십시오.</translation>
</message>
<message>
<source>DEGREE is {degree}; use 1 to 7, or 0 to have it chosen.</source>
<translation>DEGREE 값이 {degree}입니다. 1~7을 쓰거나, 자동으로 고르려면 0을 쓰십시오.</translation>
</message>
<message>
<source>Collocation takes at most {limit:,} observations; a deflection station counts as two and a levelled point as one. Thin the data, fit region by region, or use the polynomial.</source>
<translation>콜로케이션은 관측 {limit:,}개까지 처리합니다. 연직선편차 관측점은 2개, GNSS/수준점은 1개로 셉니다. 자료를 솎아 내거나 지역을 나누거나 다항식을 쓰십시오.</translation>
</message>
<message>
<source>No known height is held among these stations: {stations}. Give one of them an ellipsoidal height (h_ell), or an orthometric height (h_ortho) together with GEOID.</source>
<translation>다음 측점 가운데 높이를 고정한 점이 없습니다: {stations}. 한 점에 타원체고(h_ell)를 입력하거나, 표고(h_ortho)를 입력하고 GEOID를 지정하십시오.</translation>
</message>
<message>
<source>The network is over the limit of {limit:,} stations. Adjust it in parts.</source>
<translation>망의 측점이 한도인 {limit:,}점을 넘습니다. 나누어 조정하십시오.</translation>
</message>
<message>
<source>The network is disconnected: no vectors join these stations to a fixed one: {parts}. Fix a station in each part, or add baselines between the parts.</source>
<translation>망이 끊어져 있습니다. 다음 측점들은 고정점과 이어지는 기선이 없습니다: {parts}. 부분마다 고정점을 두거나 부분 사이에 기선을 추가하십시오.</translation>
</message>
<message>
<source>The adjustment does not converge. Check the names and the coordinate system of the known points.</source>
<translation>조정이 수렴하지 않습니다. 기지점의 점명과 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>A grid of {rows:,.0f} by {columns:,.0f} cells is over the limit of {limit:,} cells. Use larger cells or a smaller extent.</source>
<translation>{rows:,.0f}×{columns:,.0f} 격자는 한도인 {limit:,}셀을 넘습니다. 셀을 키우거나 범위를 줄이십시오.</translation>
</message>
<message>
<source>The extent or the cell size is not valid. Give an extent with its CRS.</source>
<translation>범위나 셀 크기가 올바르지 않습니다. 범위를 좌표계와 함께 지정하십시오.</translation>
</message>
<message>
<source>This geoid is relative: it was fitted to deflections of the vertical alone, so it gives only differences of geoid height. Fit it again with levelled GNSS points (HEIGHTS), or use the national geoid.</source>
<translation>이 지오이드는 연직선편차만으로 구한 상대 지오이드여서 지오이드고의 차이만 알 수 있습니다. GNSS/수준점(HEIGHTS)을 넣어 다시 계산하거나 국가 지오이드 모델을 쓰십시오.</translation>
</message>
<message>
<source>This geoid is measured from the ellipsoid of {datum}, but GNSS heights are measured from GRS80 or WGS 84; in Korea the two are about 85 m apart. Use a geoid on KGD2002.</source>
<translation>이 지오이드는 {datum} 타원체 기준이지만 GNSS 높이는 GRS80 또는 WGS 84 기준입니다. 우리나라에서 둘은 약 85 m 차이 납니다. 세계측지계 지오이드를 쓰십시오.</translation>
</message>
<message>
<source>axes swapped</source>
<translation>종선·횡선 뒤바뀜</translation>
</message>
<message>
<source>a lost sign on north</source>
<translation>종선 부호 누락</translation>
</message>
<message>
<source>a lost sign on east</source>
<translation>횡선 부호 누락</translation>
</message>
<message>
<source>lost signs on both axes</source>
<translation>종선·횡선 부호 누락</translation>
</message>
<message>
<source>10.405″ missing from the longitude</source>
<translation>경도에 10.405″ 누락</translation>
</message>
<message>
<source>10.405″ missing from the meridian</source>
<translation>중앙자오선에 10.405″ 누락</translation>
</message>
<message>
<source>another false northing: {metres} m</source>
<translation>종선 가산값이 다름: {metres} m</translation>
</message>
<message>
<source>wrong origin: it fits {system}</source>
<translation>투영원점 오류: {system}에 맞음</translation>
</message>
<message>
<source>another system: it fits {system}</source>
<translation>다른 좌표계: {system}에 맞음</translation>
</message>
<message>
<source>it fits {system}</source>
<translation>{system}에 맞음</translation>
</message>
<message>
<source>at sea</source>
<translation>바다</translation>
</message>
<message>
<source>at sea or outside South Korea</source>
<translation>바다 또는 대한민국 밖</translation>
</message>
<message>
<source>it has a +towgs84 datum shift, which can differ from the national datum shift by 17 m</source>
<translation>국가 변환계수와 17 m까지 차이 날 수 있는 +towgs84 변환이 들어 있음</translation>
</message>
<message>
<source>its datum shift is all zeros</source>
<translation>측지계 변환계수가 모두 0임</translation>
</message>
<message>
<source>it names only the Bessel ellipsoid and no datum, so the datum shift of 360 m would be left out</source>
<translation>측지계 없이 베셀 타원체만 적혀 있어 360 m의 측지계 변환이 빠짐</translation>
</message>
<message>
<source>it describes Korean coordinates on the Bessel ellipsoid, but names another datum</source>
<translation>베셀 타원체 기준의 우리나라 좌표인데 다른 측지계 이름이 적혀 있음</translation>
</message>
<message>
<source>it does not name the Korean datum</source>
<translation>우리나라 측지계가 명시되지 않음</translation>
</message>
<message>
<source>it has a modern datum, but its central meridian has the 10.405″ that only Bessel systems such as {system} have, so the datum shift of 360 m would be left out</source>
<translation>측지계는 세계측지계인데 중앙자오선에는 {system} 같은 베셀 좌표계에만 있는 10.405″가 들어 있어, 360 m의 측지계 변환이 빠짐</translation>
</message>
<message>
<source>The CRS “{name}” cannot be used, because {defect}. Choose {system} from the list instead.</source>
<translation>좌표계 “{name}”을(를) 쓸 수 없습니다({defect}). 대신 목록에서 {system}을(를) 선택하십시오.</translation>
</message>
<message>
<source>a system</source>
<translation>좌표계</translation>
</message>
<message>
<source>nowhere on Earth</source>
<translation>있을 수 없는 위치</translation>
</message>
<message>
<source>In {system} the common points are not in Korea. Check SOURCE.</source>
<translation>{system}(으)로 읽으면 공통점이 한국에 있지 않습니다. SOURCE를 확인하십시오.</translation>
</message>
<message>
<source>Shift north at the centre (m)</source>
<translation>중심에서의 종선 이동량(m)</translation>
</message>
<message>
<source>Shift east at the centre (m)</source>
<translation>중심에서의 횡선 이동량(m)</translation>
</message>
<message>
<source>Rotation, clockwise (″)</source>
<translation>회전량, 시계 방향(″)</translation>
</message>
<message>
<source>Scale difference (ppm)</source>
<translation>축척 차(ppm)</translation>
</message>
<message>
<source>“{model}” is not a plane model. Use one of: {models}.</source>
<translation>“{model}”은(는) 평면 변환 모델이 아닙니다. 다음 중 하나를 쓰십시오: {models}.</translation>
</message>
<message>
<source>The unit must be a length above zero, in metres.</source>
<translation>단위는 0보다 큰 길이(m)여야 합니다.</translation>
</message>
<message>
<source>Give the same number of points before and after, each as a row of north and east.</source>
<translation>변환 전후의 점을 같은 개수로, 한 행에 종선과 횡선 하나씩 주십시오.</translation>
</message>
<message>
<source>These common points lack a finite coordinate: {rows}. Correct them, or leave them out.</source>
<translation>다음 순번의 공통점은 좌표가 없거나 올바른 수가 아닙니다: {rows}. 좌표를 고치거나 그 점을 빼십시오.</translation>
</message>
<message>
<source>The common points do not determine the transformation. The affine model needs three points that are not on one line, and the other models need two separate points. Add points spread over the district.</source>
<translation>공통점으로 변환을 결정할 수 없습니다. 어파인은 일직선 위에 있지 않은 3점, 나머지 모델은 서로 떨어진 2점이 필요합니다. 지구 전체에 고르게 점을 추가하십시오.</translation>
</message>
<message>
<source>Collocation takes at most {limit:,} common points. Fit district by district.</source>
<translation>콜로케이션은 공통점을 {limit:,}점까지 받습니다. 지구별로 나누어 산출하십시오.</translation>
</message>
<message>
<source>Collocation needs at least {count} common points, to estimate its covariance. Add some, or use Helmert.</source>
<translation>콜로케이션은 공분산을 추정하기 위해 공통점이 {count}점 이상 필요합니다. 점을 추가하거나 헬머트를 쓰십시오.</translation>
</message>
<message>
<source>This transformation has a different shift for each block. Enter one of these blocks in BLOCK: {blocks}.</source>
<translation>이 변환은 블록마다 이동량이 다릅니다. BLOCK에 다음 중 하나를 적으십시오: {blocks}.</translation>
</message>
<message>
<source>good to metres only; fit a local transformation</source>
<translation>정확도가 수 m 수준이므로 지역 변환계수 산출 필요</translation>
</message>
<message>
<source>Datum shift</source>
<translation>측지계 변환</translation>
</message>
<message>
<source>outside its area of use; may be metres off</source>
<translation>적용 범위 밖이라 수 m 어긋날 수 있음</translation>
</message>
<message>
<source>Geoid height</source>
<translation>지오이드고</translation>
</message>
<message>
<source>outside the geoid's grid</source>
<translation>지오이드 격자 밖</translation>
</message>
<message>
<source>Geoid</source>
<translation>지오이드</translation>
</message>
<message>
<source>relative: gives only differences of geoid height</source>
<translation>상대 지오이드라 지오이드고의 차이만 알 수 있음</translation>
</message>
<message>
<source>measured from the ellipsoid of {datum}; not for GNSS heights</source>
<translation>{datum} 타원체 기준이라 GNSS 높이에는 쓸 수 없음</translation>
</message>
<message>
<source>District, roughly</source>
<translation>시군구(개략)</translation>
</message>
<message>
<source>Latitude</source>
<translation>위도</translation>
</message>
<message>
<source>Longitude</source>
<translation>경도</translation>
</message>
<message>
<source>National point number</source>
<translation>국가지점번호</translation>
</message>
<message>
<source>Grid code, 100 m</source>
<translation>국가격자 100 m</translation>
</message>
<message>
<source>Map sheet, 1:5,000</source>
<translation>도엽번호(1:5,000)</translation>
</message>
<message>
<source>Place, on KGD2002</source>
<translation>위치(세계측지계)</translation>
</message>
<message>
<source>North X</source>
<translation>종선 X</translation>
</message>
<message>
<source>East Y</source>
<translation>횡선 Y</translation>
</message>
<message>
<source>Convergence</source>
<translation>자오선수차</translation>
</message>
<message>
<source>Scale factor</source>
<translation>축척계수</translation>
</message>
<message>
<source>Zone or origin</source>
<translation>투영원점</translation>
</message>
<message>
<source>outside this zone</source>
<translation>이 원점의 구역 밖</translation>
</message>
<message>
<source>not a national point number; write two letters and eight digits, such as 다사52414090</source>
<translation>국가지점번호가 아닙니다. 다사52414090처럼 한글 두 자와 숫자 여덟 자리로 적으십시오</translation>
</message>
<message>
<source>Map sheets are numbered at the scales 5000, 25000 and 50000. Use one of those.</source>
<translation>도엽번호는 축척 5000, 25000, 50000에만 있습니다. 그중 하나를 지정하십시오.</translation>
</message>
<message>
<source>not the number of a map sheet; write five, six or eight digits, such as 34707052</source>
<translation>도엽번호가 아닙니다. 34707052처럼 다섯, 여섯 또는 여덟 자리로 적으십시오</translation>
</message>
<message>
<source>Read in {system}, the coordinates lie at {place}, far outside Korea. Check the numbers and the system.</source>
<translation>{system}(으)로 읽으면 위치가 {place}(으)로, 우리나라에서 멀리 벗어납니다. 숫자와 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>A national point number names a 10 m square. This is its middle.</source>
<translation>국가지점번호는 10 m 격자를 가리키며, 이 위치는 그 중심입니다.</translation>
</message>
<message>
<source>This is the middle of a {size} cell of the national grid.</source>
<translation>국가격자 {size} 격자의 중심입니다.</translation>
</message>
<message>
<source>This is the middle of map sheet {number}.</source>
<translation>도엽 {number}의 중심입니다.</translation>
</message>
<message>
<source>Passed over: {text}.</source>
<translation>쓰지 않은 값: {text}.</translation>
</message>
<message>
<source>“{text}” is not a position. Write it as 451000 198000 5174, 37-33-59.4 126-58-40.8, 다사52414090 or 34707052.</source>
<translation>“{text}”은(는) 위치가 아닙니다. 451000 198000 5174, 37-33-59.4 126-58-40.8, 다사52414090, 34707052처럼 적으십시오.</translation>
</message>
<message>
<source>The coordinates are not in the unit of {system}: one is in degrees and the other in metres. Check the system.</source>
<translation>입력한 좌표와 {system}의 단위가 다릅니다. 한쪽은 도, 다른 쪽은 미터입니다. 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>No system puts that position in Korea. Check the numbers.</source>
<translation>어느 좌표계로 읽어도 우리나라 안의 위치가 아닙니다. 숫자를 확인하십시오.</translation>
</message>
<message>
<source>That is more than one position. For a list, use “Reproject points”.</source>
<translation>위치가 여러 개입니다. 목록은 “점 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>{system}, axes swapped</source>
<translation>{system}, 축 뒤바뀜</translation>
</message>
<message>
<source>{items} and {count} more</source>
<translation>{items} 외 {count}건</translation>
</message>
<message>
<source>The Python package pyproj is missing. Install it for the Python that QGIS uses.</source>
<translation>파이썬 패키지 pyproj가 없습니다. QGIS가 쓰는 파이썬에 설치하십시오.</translation>
</message>
<message>
<source>PROJ cannot use this coordinate system: {error}. Choose another.</source>
<translation>PROJ가 이 좌표계를 쓸 수 없습니다: {error}. 다른 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>{name} cannot be used. Choose a plane or geographic system whose longitudes are measured in degrees from Greenwich.</source>
<translation>{name}은(는) 쓸 수 없습니다. 경도를 그리니치 자오선 기준의 도 단위로 나타내는 평면좌표계나 경위도 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>A projection needs a latitude of origin between −90° and 90° and a positive scale factor, but the latitude is {latitude} and the scale factor is {scale}.</source>
<translation>투영원점의 위도는 −90°와 90° 사이, 축척계수는 양수여야 합니다. 지금은 위도가 {latitude}, 축척계수가 {scale}입니다.</translation>
</message>
<message>
<source>All zones</source>
<translation>원점 자동 선택</translation>
</message>
<message>
<source>“{text}” is not a zone of {family}; use {choices}</source>
<translation>“{text}”은(는) {family}의 투영원점이 아닙니다. 다음 중 하나를 쓰십시오: {choices}</translation>
</message>
<message>
<source>No observation ties these points to a known point or to the rest of the network: {points}. Check their names, or give two of them in CONTROL.</source>
<translation>다음 점들은 기지점이나 나머지 망과 이어지는 관측이 없습니다: {points}. 점명을 확인하거나, 그중 두 점을 CONTROL에 넣으십시오.</translation>
</message>
<message>
<source>The network lacks a scale, because no distance was measured among these points: {points}. Measure a distance, or give two known points.</source>
<translation>다음 점들 사이에 관측한 거리가 없어 망의 축척을 정할 수 없습니다: {points}. 거리를 관측하거나 기지점 두 점을 입력하십시오.</translation>
</message>
<message>
<source>The network lacks an orientation for {points}: these points are free to rotate about {known}, their only known point. Give a bearing, or a second known point.</source>
<translation>다음 점들은 기지점이 {known} 하나뿐이고 방위각도 없어 망의 방향을 정할 수 없습니다: {points}. 방위각이나 두 번째 기지점을 입력하십시오.</translation>
</message>
<message>
<source>The adjustment does not converge, so nothing is written. Look for a wrong point name, an angle measured in the wrong direction, or a mistyped digit.</source>
<translation>조정이 수렴하지 않아 아무것도 저장하지 않았습니다. 잘못 적은 점명, 반대 방향으로 잰 각, 잘못 입력한 숫자가 있는지 찾아보십시오.</translation>
</message>
<message>
<source>Check these first: {rows}.</source>
<translation>먼저 확인할 것: {rows}.</translation>
</message>
<message>
<source>No levelling run joins these points to a known height or to the rest of the network: {points}. Check their names, or give one of them in CONTROL.</source>
<translation>다음 점들은 표고 기지점이나 나머지 망과 이어지는 수준노선이 없습니다: {points}. 점명을 확인하거나, 그중 한 점을 CONTROL에 넣으십시오.</translation>
</message>
<message>
<source>The positions of these points cannot be fixed: {points}. Their observations are too few, do not intersect, or intersect at too small an angle. Check the point names, add observations, or remove the rows of these points. If the observations are sufficient, give approximate coordinates in STATIONS.</source>
<translation>다음 점의 위치를 정할 수 없습니다: {points}. 관측이 모자라거나, 서로 교차하지 않거나, 교각이 너무 작습니다. 점명을 확인하고, 관측을 추가하거나 그 점의 행을 빼십시오. 관측이 충분하다면 STATIONS에 개략 좌표를 입력하십시오.</translation>
</message>
<message>
<source>{points} have the same coordinates, but one is sighted from the other. Correct them.</source>
<translation>{points}의 좌표가 같은데 한 점에서 다른 점을 시준했습니다. 좌표를 고치십시오.</translation>
</message>
<message>
<source>The observations give two possible positions for each of these points: {points}. Observe an angle or another distance, or give approximate coordinates in STATIONS.</source>
<translation>다음 점은 관측만으로는 위치가 두 곳으로 나옵니다: {points}. 각이나 거리를 더 관측하거나, STATIONS에 개략 좌표를 입력하십시오.</translation>
</message>
<message>
<source>The known points are the mirror image of the observed network. If their north and east are swapped, choose the right columns in CONTROL_NORTH_FIELD and CONTROL_EAST_FIELD. Otherwise, check that the angles were measured clockwise from the backsight.</source>
<translation>기지점의 배치가 관측한 망과 좌우로 뒤집혀 있습니다. 종선과 횡선이 바뀌었다면 CONTROL_NORTH_FIELD와 CONTROL_EAST_FIELD에 열을 지정하십시오. 아니라면 각을 후시에서 시계 방향으로 쟀는지 확인하십시오.</translation>
</message>
<message>
<source>Observations can be reduced only to a transverse Mercator or Gauss double grid.</source>
<translation>관측값은 횡메르카토르나 가우스 이중투영 좌표계로만 환산할 수 있습니다.</translation>
</message>
<message>
<source>The observations give two possible positions in space for each of these points: {points}. Observe a zenith angle, or give approximate coordinates and heights in STATIONS.</source>
<translation>다음 점은 관측값에 맞는 3차원 위치가 두 곳입니다: {points}. 천정각을 관측하거나 STATIONS에 개략 좌표와 높이를 적으십시오.</translation>
</message>
<message>
<source>Coordinate panel</source>
<translation>좌표 패널</translation>
</message>
<message>
<source>Repair a misplaced layer…</source>
<translation>어긋난 레이어 바로잡기…</translation>
</message>
<message>
<source>Korea Geodesy</source>
<translation>한국 측지(Korea Geodesy)</translation>
</message>
<message>
<source>“{value}” is not a choice of {name}. Use one of: {keys}.</source>
<translation>“{value}”은(는) {name}에 쓸 수 없습니다. 다음 중 하나를 쓰십시오: {keys}.</translation>
</message>
<message>
<source>{family} has several zones. Name one, such as {key}.</source>
<translation>{family}에는 원점이 여럿입니다. {key}처럼 하나를 지정하십시오.</translation>
</message>
<message>
<source>Metres along the meridian between two latitudes. The ellipsoid is grs80, wgs84, bessel or bessel-statute.</source>
<translation>두 위도 사이의 자오선 길이(m)입니다. 타원체는 grs80, wgs84, bessel, bessel-statute 중 하나입니다.</translation>
</message>
<message>
<source>Decimal degrees as degrees, minutes and seconds.</source>
<translation>십진 도를 도분초로 바꿉니다.</translation>
</message>
<message>
<source>Converts an angle in any usual notation to decimal degrees. If packed is true, a plain number is read as DD.MMSS.</source>
<translation>흔히 쓰는 표기의 각도를 십진 도로 바꿉니다. packed가 참이면 숫자만 있는 값을 DD.MMSS로 읽습니다.</translation>
</message>
<message>
<source>Meridian convergence in degrees, positive east of the central meridian. Give the latitude and longitude on the system's own datum.</source>
<translation>자오선수차(도)이며 중앙자오선 동쪽이 양수입니다. 경위도는 그 좌표계의 측지계 기준으로 입력하십시오.</translation>
</message>
<message>
<source>Point scale factor. Give the latitude and longitude on the system's own datum.</source>
<translation>점 축척계수입니다. 경위도는 그 좌표계의 측지계 기준으로 입력하십시오.</translation>
</message>
<message>
<source>Converts a distance on the ellipsoid to the distance on the geoid. Give the geoid height with its sign: about +25 m on KGD2002, −60 m on Bessel.</source>
<translation>타원체면상 거리를 지오이드면상 거리로 바꿉니다. 지오이드고는 부호를 붙여 입력하십시오. 세계측지계에서는 약 +25 m, 동경측지계에서는 약 −60 m입니다.</translation>
</message>
<message>
<source>Converts a distance on the geoid to the distance on the ellipsoid. Give the geoid height with its sign: about +25 m on KGD2002, −60 m on Bessel.</source>
<translation>지오이드면상 거리를 타원체면상 거리로 바꿉니다. 지오이드고는 부호를 붙여 입력하십시오. 세계측지계에서는 약 +25 m, 동경측지계에서는 약 −60 m입니다.</translation>
</message>
<message>
<source>The national point number of a position on KGD2002 or WGS 84. NULL outside its grid.</source>
<translation>세계측지계 또는 WGS 84 경위도의 국가지점번호입니다. 격자 밖이면 NULL입니다.</translation>
</message>
<message>
<source>The code of the national grid cell that a position on KGD2002 or WGS 84 lies in. The size is 100000, 10000, 1000, 500, 250, 100, 10 or 1 m. NULL outside the grid.</source>
<translation>KGD2002 또는 WGS 84 위치가 속한 국가격자의 코드입니다. 크기(size)는 100000, 10000, 1000, 500, 250, 100, 10, 1 m 가운데 하나입니다. 격자 범위 밖이면 NULL입니다.</translation>
</message>
<message>
<source>The centre of the cell that a grid code or national point number names, as an array of north and east in EPSG:5179. Give a size in metres only if codes of eight digits name cells larger than 10 m.</source>
<translation>격자 코드나 국가지점번호가 가리키는 격자의 중심을 EPSG:5179의 종선(북)·횡선(동) 배열로 돌려줍니다. 크기(size, m)는 여덟 자리 코드가 10 m보다 큰 격자를 뜻할 때만 지정하십시오.</translation>
</message>
<message>
<source>The cell that a grid code or national point number names, as a polygon in EPSG:5179. Give a size in metres only if codes of eight digits name cells larger than 10 m.</source>
<translation>격자 코드나 국가지점번호가 가리키는 격자를 EPSG:5179의 폴리곤으로 돌려줍니다. 크기(size, m)는 여덟 자리 코드가 10 m보다 큰 격자를 뜻할 때만 지정하십시오.</translation>
</message>
<message>
<source>The number of the map sheet of a position on KGD2002 or WGS 84. The scale is 5000, 25000 or 50000.</source>
<translation>세계측지계 또는 WGS 84 경위도의 도엽번호입니다. 축척은 5000, 25000, 50000 중 하나입니다.</translation>
</message>
<message>
<source>Converts a position to the target system, and returns an array of north and east, or of latitude and longitude. A conversion between Bessel and KGD2002 is good to about 1 m. Returns NULL far outside Korea.</source>
<translation>위치를 대상 좌표계로 변환하여 종선·횡선 또는 위도·경도의 배열로 돌려줍니다. 동경측지계와 세계측지계 사이의 변환 정확도는 약 1 m입니다. 우리나라에서 멀리 벗어나면 NULL입니다.</translation>
</message>
<message>
<source>guide.md</source>
<translation>guide.ko.md</translation>
</message>
<message>
<source>Back</source>
<translation>뒤로</translation>
</message>
<message>
<source>Import, adjust and reduce baselines</source>
<translation>기선 가져오기·망조정·거리 환산</translation>
</message>
<message>
<source>Load the samples</source>
<translation>예제 불러오기</translation>
</message>
<message>
<source>Apply the geoid style to the selected raster</source>
<translation>선택한 래스터에 지오이드 스타일 적용</translation>
</message>
<message>
<source>Register the custom coordinate systems</source>
<translation>사용자 정의 좌표계 등록</translation>
</message>
<message>
<source>Remove the custom coordinate systems</source>
<translation>사용자 정의 좌표계 제거</translation>
</message>
<message>
<source>Help</source>
<translation>도움말</translation>
</message>
<message>
<source>Open a tool from this menu and press Run.</source>
<translation>이 메뉴에서 도구를 열고 실행을 누르십시오.</translation>
</message>
<message>
<source>Select a geoid raster in the Layers panel first.</source>
<translation>먼저 레이어 패널에서 지오이드 래스터를 선택하십시오.</translation>
</message>
<message>
<source>{count} systems are in the CRS picker; search for “Korea Geodesy”.</source>
<translation>좌표계 {count}개가 등록되어 있습니다. 좌표계 선택기에서 “Korea Geodesy”로 검색하십시오.</translation>
</message>
<message>
<source>{count} custom coordinate systems were removed. Layers that were saved in those systems can still be opened.</source>
<translation>사용자 정의 좌표계 {count}개를 제거했습니다. 그 좌표계로 저장한 레이어는 그대로 열립니다.</translation>
</message>
<message>
<source>The map is zoomed out too far for a click to be accurate to 50 m. Zoom in, and click again.</source>
<translation>지도가 너무 축소되어 있어 위치를 50 m 이내로 정확히 찍을 수 없습니다. 확대한 뒤 다시 찍으십시오.</translation>
</message>
<message>
<source>Repair assistant</source>
<translation>레이어 바로잡기</translation>
</message>
<message>
<source>Click a corner, then its true place</source>
<translation>꼭짓점과 그 실제 위치 찍기</translation>
</message>
<message>
<source>Repair</source>
<translation>바로잡기</translation>
</message>
<message>
<source>Advanced</source>
<translation>고급</translation>
</message>
<message>
<source>Target system</source>
<translation>대상 좌표계</translation>
</message>
<message>
<source>Layer</source>
<translation>레이어</translation>
</message>
<message>
<source>Trusted layer</source>
<translation>기준 레이어</translation>
</message>
<message>
<source>Choose the layer that is in the wrong place.</source>
<translation>위치가 어긋난 레이어를 고르십시오.</translation>
</message>
<message>
<source>{table} has no geometry. For coordinates in columns, use “Reproject points”.</source>
<translation>{table}에 도형이 없습니다. 좌표가 열에 있으면 “점 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>Trying every system…</source>
<translation>모든 좌표계를 대어 보는 중…</translation>
</message>
<message>
<source>One system fits. Check its outline on the map, and press Repair.</source>
<translation>맞는 좌표계가 하나입니다. 지도에서 윤곽선을 확인하고 바로잡기를 누르십시오.</translation>
</message>
<message>
<source>{count} systems fit. Select one to see the outline of the layer in that system. To find the right one, click a corner of the outline or of the layer, and then click that corner's true position on the map.</source>
<translation>가능한 좌표계가 {count}개입니다. 하나를 고르면 그 좌표계로 읽은 레이어의 윤곽선이 보입니다. 맞는 좌표계를 가리려면 윤곽선이나 레이어의 꼭짓점을 찍고, 이어서 지도에서 그 꼭짓점의 실제 위치를 찍으십시오.</translation>
</message>
<message>
<source>Click a corner of the layer or of the outline.</source>
<translation>레이어나 윤곽선의 꼭짓점을 찍으십시오.</translation>
</message>
<message>
<source>There is no corner there. Click a corner of the layer or of the outline.</source>
<translation>그곳에는 꼭짓점이 없습니다. 레이어나 윤곽선의 꼭짓점을 찍으십시오.</translation>
</message>
<message>
<source>Now click where that corner truly is. The wheel zooms, and the middle button pans.</source>
<translation>이제 그 꼭짓점의 실제 위치를 찍으십시오. 휠로 확대하고 가운데 버튼으로 이동합니다.</translation>
</message>
<message>
<source>Repairing…</source>
<translation>바로잡는 중…</translation>
</message>
<message>
<source>Rejected rows</source>
<translation>제외된 행</translation>
</message>
<message>
<source>“{layer}” was repaired by reading its coordinates as {system}, and the original layer is hidden. The file is unchanged. The new layer is temporary: to keep it, right-click it and save it.</source>
<translation>“{layer}”을(를) {system}(으)로 읽어 바로잡고 원본은 숨겼습니다. 파일은 그대로입니다. 새 레이어는 임시 레이어이므로, 남기려면 오른쪽 클릭하여 저장하십시오.</translation>
</message>
<message>
<source>For a DXF that keeps its layers, labels, blocks and heights, use “Reproject a drawing”.</source>
<translation>도면층, 문자, 블록, 높이를 그대로 둔 DXF가 필요하면 “도면 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>You chose this system yourself, and the data does not confirm it. Check the layer's position on the map.</source>
<translation>이 좌표계는 직접 고른 것이며 자료로 확인되지는 않았습니다. 지도에서 레이어의 위치를 확인하십시오.</translation>
</message>
<message>
<source>Unlikely ({count})</source>
<translation>가능성 낮음 ({count})</translation>
</message>
<message>
<source>At sea or abroad ({count})</source>
<translation>바다 또는 국외 ({count})</translation>
</message>
<message>
<source>The project has no CRS, so positions on the map are unknown. Add a base map, or set the project's CRS.</source>
<translation>프로젝트에 좌표계가 없어 지도의 위치를 알 수 없습니다. 배경지도를 추가하거나 프로젝트 좌표계를 지정하십시오.</translation>
</message>
<message>
<source>The project's CRS cannot show that place. Choose another CRS for the project.</source>
<translation>프로젝트 좌표계로는 그 위치를 나타낼 수 없습니다. 다른 좌표계를 고르십시오.</translation>
</message>
<message>
<source>Korean coordinates</source>
<translation>한국 좌표</translation>
</message>
<message>
<source>Unknown</source>
<translation>모름</translation>
</message>
<message>
<source>Click on the map</source>
<translation>지도에서 찍기</translation>
</message>
<message>
<source>Go there</source>
<translation>이동</translation>
</message>
<message>
<source>Copy</source>
<translation>복사</translation>
</message>
<message>
<source>Unpin</source>
<translation>고정 해제</translation>
</message>
<message>
<source>Position</source>
<translation>위치</translation>
</message>
<message>
<source>System</source>
<translation>좌표계</translation>
</message>
<message>
<source>Pin a system</source>
<translation>좌표계 고정</translation>
</message>
<message>
<source>Read as {reading}.</source>
<translation>읽은 방식: {reading}.</translation>
</message>
<message>
<source>The coordinates can be read in more than one way. Choose the right one from the list.</source>
<translation>입력한 좌표는 여러 가지로 읽을 수 있습니다. 목록에서 맞는 것을 고르십시오.</translation>
</message>
<message>
<source>Copied: {text}</source>
<translation>복사함: {text}</translation>
</message>
<message>
<source>Unpin this system</source>
<translation>이 좌표계 고정 해제</translation>
</message>
<message>
<source>None</source>
<translation>없음</translation>
</message>
<message>
<source>Coordinates, a national point number, a grid code or a map sheet</source>
<translation>좌표, 국가지점번호, 격자 코드 또는 도엽번호</translation>
</message>
<message>
<source>The run was cancelled.</source>
<translation>실행을 취소했습니다.</translation>
</message>
<message>
<source>Type a name or a code</source>
<translation>이름이나 코드를 입력</translation>
</message>
<message>
<source>“{text}” does not name one of these systems. Type a code such as 5186, or choose from the list.</source>
<translation>“{text}”만으로는 목록의 좌표계 하나를 정할 수 없습니다. 5186과 같은 코드를 입력하거나 목록에서 고르십시오.</translation>
</message>
<message>
<source>Simulated field book</source>
<translation>모의 관측 야장</translation>
</message>
<message>
<source>Simulated levelling</source>
<translation>모의 수준측량</translation>
</message>
<message>
<source>Simulated known points</source>
<translation>모의 기지점</translation>
</message>
<message>
<source>GPS stations</source>
<translation>GPS 측점</translation>
</message>
<message>
<source>GPS baselines</source>
<translation>GPS 기선</translation>
</message>
<message>
<source>Simulated deflections</source>
<translation>모의 연직선편차</translation>
</message>
<message>
<source>First-order triangulation points</source>
<translation>1등 삼각점</translation>
</message>
<message>
<source>Coastline (Natural Earth)</source>
<translation>해안선(Natural Earth)</translation>
</message>
<message>
<source>Korea Geodesy samples</source>
<translation>한국 측지 예제</translation>
</message>
<message>
<source>Fixed</source>
<translation>고정점</translation>
</message>
<message>
<source>Code or remark</source>
<translation>코드·비고</translation>
</message>
<message>
<source>File</source>
<translation>파일</translation>
</message>
<message>
<source>Line of the file</source>
<translation>파일의 행</translation>
</message>
<message>
<source>Largest w</source>
<translation>최대 w</translation>
</message>
<message>
<source>Stations</source>
<translation>측점</translation>
</message>
<message>
<source>Kind</source>
<translation>종류</translation>
</message>
<message>
<source>Length</source>
<translation>길이</translation>
</message>
<message>
<source>Misclosure</source>
<translation>폐합차</translation>
</message>
<message>
<source>Limit</source>
<translation>허용범위</translation>
</message>
<message>
<source>Over the limit</source>
<translation>허용범위 초과</translation>
</message>
<message>
<source>Semi-major axis</source>
<translation>장반경</translation>
</message>
<message>
<source>Semi-minor axis</source>
<translation>단반경</translation>
</message>
<message>
<source>Azimuth of the major axis</source>
<translation>장축의 방위각</translation>
</message>
<message>
<source>Ellipse exaggeration</source>
<translation>오차타원 확대 배율</translation>
</message>
<message>
<source>North difference</source>
<translation>종선 차이</translation>
</message>
<message>
<source>East difference</source>
<translation>횡선 차이</translation>
</message>
<message>
<source>Height difference</source>
<translation>높이 차이</translation>
</message>
<message>
<source>Suspect</source>
<translation>의심</translation>
</message>
<message>
<source>{copy} has the same readings as {file}, and is left out.</source>
<translation>{copy}은(는) {file}와(과) 읽음값이 같으므로 제외합니다.</translation>
</message>
<message>
<source>No observation is redundant, so nothing checks the result. Add observations that close a loop, or repeat some observations.</source>
<translation>잉여 관측이 없어 결과를 검증할 수 없습니다. 폐합되도록 관측을 추가하거나 중복하여 관측하십시오.</translation>
</message>
<message>
<source>passed</source>
<translation>합격</translation>
</message>
<message>
<source>failed on the low side: the stated errors are too large for residuals this small</source>
<translation>하한 미달. 잔차에 비해 관측값의 표준편차를 너무 크게 입력했습니다</translation>
</message>
<message>
<source>failed: the control does not fit the observations</source>
<translation>불합격(기지점 성과가 관측과 맞지 않음)</translation>
</message>
<message>
<source>failed: there is a blunder, or the stated errors of the observations are too small</source>
<translation>불합격. 과대오차가 있거나 관측값의 표준편차를 너무 작게 입력했습니다</translation>
</message>
<message>
<source>Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.</source>
<translation>전체 χ² 검정(95%), vᵀPv = {vtpv:.4f}, 허용 범위 {low:.1f}~{high:.1f}: {verdict}.</translation>
</message>
<message>
<source>Standard deviations are a priori: they are computed from the stated errors of the observations. They are not scaled down to match the residuals, because the degrees of freedom ({freedom}) are too few to estimate the variance.</source>
<translation>표준편차는 입력한 관측 오차로 계산한 사전값입니다. 자유도({freedom})가 작아 분산을 추정할 수 없으므로, 잔차에 맞추어 줄이지 않았습니다.</translation>
</message>
<message>
<source>Standard deviations are a posteriori: the stated errors are scaled by {factor:.3g}, the standard deviation of unit weight.</source>
<translation>표준편차는 사후값입니다. 입력한 오차에 단위경중률 표준편차 {factor:.3g}을(를) 곱했습니다.</translation>
</message>
<message>
<source>With so few degrees of freedom ({freedom}), the standard deviations may be too small by luck. The error ellipses are therefore not scaled down.</source>
<translation>자유도({freedom})가 작아 표준편차가 우연히 너무 작게 나왔을 수 있습니다. 그래서 오차타원은 줄이지 않았습니다.</translation>
</message>
<message>
<source>95% error ellipse, enlarged {factor:,.0f} times</source>
<translation>95% 오차타원, {factor:,.0f}배 확대</translation>
</message>
<message>
<source>The network is disconnected, so each of these parts is adjusted to its own fixed stations: {parts}.</source>
<translation>망이 끊어져 있어 다음 각 부분을 그 안의 고정점에 맞추어 따로 조정합니다: {parts}.</translation>
</message>
<message>
<source>Outliers, the worst first</source>
<translation>이상값(큰 순서)</translation>
</message>
<message>
<source>The blunder could be in any of {lines}. Add observations to find out which one is wrong.</source>
<translation>과대오차가 다음 중 어느 관측에 있는지 알 수 없습니다: {lines}. 가려내려면 관측을 추가하십시오.</translation>
</message>
<message>
<source>If the outliers prove to be right, check the coordinates of {points}. An error there would look the same.</source>
<translation>이상값으로 나온 관측에 잘못이 없다면 {points}의 좌표를 확인하십시오. 이 좌표가 틀려도 같은 결과가 나옵니다.</translation>
</message>
<message>
<source>Misfits of the known points, with one fixed: {rows}.</source>
<translation>1점 고정 시 기지점 폐합차: {rows}.</translation>
</message>
<message>
<source>The known points {points} disagree, and cannot be told apart: one of them is wrong. Tie the network to another known point.</source>
<translation>기지점 {points}이(가) 서로 맞지 않으며 어느 쪽이 틀렸는지 가릴 수 없습니다. 다른 기지점에도 연결하십시오.</translation>
</message>
<message>
<source>The known point {points} disagrees with the other control. Check its coordinates, its mark and the instrument's height there, or leave it out. While it is held, it distorts the result.</source>
<translation>기지점 {points}이(가) 다른 기지점과 맞지 않습니다. 성과, 표석, 그 점의 기계고를 확인하거나 기지점에서 빼십시오. 고정해 두면 결과가 왜곡됩니다.</translation>
</message>
<message>
<source>The error may be in the observations {lines} instead of in {points}, because nothing else checks those observations. Repeat them to find out.</source>
<translation>오차가 기지점 {points}이(가) 아니라 관측 {lines}에 있을 수도 있습니다. 이 관측은 그 기지점으로만 점검되기 때문입니다. 재관측하여 확인하십시오.</translation>
</message>
<message>
<source>The other known points disagree among themselves too. See the control check.</source>
<translation>나머지 기지점도 서로 맞지 않습니다. 기지점 점검 결과를 보십시오.</translation>
</message>
<message>
<source>The control disagrees within itself by up to {mm:.0f} mm, and no single known point is the cause. If the known points are no more accurate than that, give their standard deviations ({columns}) so that they are weighted instead of fixed. Do not remove observations because of this disagreement.</source>
<translation>기지점 성과가 서로 최대 {mm:.0f} mm 맞지 않지만, 특정한 한 점이 원인은 아닙니다. 기지점 성과의 정확도가 그 정도라면, 표준편차 열({columns})을 넣어 고정하는 대신 경중률을 주십시오. 이 불일치 때문에 관측을 빼지는 마십시오.</translation>
</message>
<message>
<source>Nothing checks these stations, so a wrong instrument height or any other blunder would not show: {rows}. Observe each from another station.</source>
<translation>다음 측점은 점검하는 관측이 없어 기계고 오류 같은 과대오차가 있어도 드러나지 않습니다: {rows}. 다른 측점에서도 관측하십시오.</translation>
</message>
<message>
<source>Nothing checks these observations, so an error in any of them would change the result without being detected: {rows}.</source>
<translation>다음 관측은 점검되지 않으므로, 오차가 있으면 드러나지 않은 채 결과가 틀어집니다: {rows}.</translation>
</message>
<message>
<source>a standard deviation must be above zero</source>
<translation>표준편차는 0보다 커야 합니다</translation>
</message>
<message>
<source>“{header}” is read in metres. If it holds millimetres, add (mm) to its header.</source>
<translation>“{header}” 열을 m 단위로 읽습니다. mm 단위라면 머리글에 (mm)를 붙이십시오.</translation>
</message>
<message>
<source>These names differ only in case, spaces or punctuation, and are taken as different points: {names}.</source>
<translation>다음 점명은 대소문자, 띄어쓰기나 문장부호만 다른데, 서로 다른 점으로 봅니다: {names}.</translation>
</message>
<message>
<source>Job name</source>
<translation>작업명</translation>
</message>
<message>
<source>Printed in the report and the result sheets.</source>
<translation>보고서와 성과표에 적힙니다.</translation>
</message>
<message>
<source>Surveyor</source>
<translation>수행자명</translation>
</message>
<message>
<source>Known points</source>
<translation>기지점</translation>
</message>
<message>
<source>System of the stations</source>
<translation>측점의 좌표계</translation>
</message>
<message>
<source>How many times the error ellipses are enlarged on the map. If empty, the tool chooses a factor that suits the network.</source>
<translation>오차타원을 지도에 몇 배로 확대하여 그릴지 정합니다. 비워 두면 망의 크기에 맞추어 정합니다.</translation>
</message>
<message>
<source>Each row of the book, with its residuals and tests.</source>
<translation>야장의 각 행과 그 잔차, 검정 결과.</translation>
</message>
<message>
<source>Residuals</source>
<translation>잔차</translation>
</message>
<message>
<source>Misclosures of the routes between known points and of the loops, beside their limits.</source>
<translation>기지점 간 결합 노선과 환의 폐합차와 허용범위.</translation>
</message>
<message>
<source>Routes and loops</source>
<translation>노선과 환</translation>
</message>
<message>
<source>The 95% error ellipses, enlarged by the factor that the legend states.</source>
<translation>95% 오차타원이며, 범례에 적힌 배율로 확대하여 그립니다.</translation>
</message>
<message>
<source>Error ellipses</source>
<translation>오차타원</translation>
</message>
<message>
<source>How far each known point is from where the observations put it.</source>
<translation>각 기지점의 성과와 관측으로 구한 위치의 차이입니다.</translation>
</message>
<message>
<source>Control check</source>
<translation>기지점 점검</translation>
</message>
<message>
<source>Suspect known points</source>
<translation>의심 기지점</translation>
</message>
<message>
<source>Stations that nothing checks</source>
<translation>점검되지 않은 측점</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>자유도</translation>
</message>
<message>
<source>no usable observation has a point of this name</source>
<translation>쓸 수 있는 관측 가운데 이 이름의 점이 없습니다</translation>
</message>
<message>
<source>it is not near the Earth's surface</source>
<translation>지표면 부근의 위치가 아닙니다</translation>
</message>
<message>
<source>a standard deviation cannot be negative</source>
<translation>표준편차는 음수일 수 없습니다</translation>
</message>
<message>
<source>The column “{header}” of {table} is taken as north, following the surveying convention. If it is east, choose the columns in {north} and {east}.</source>
<translation>측량 관례에 따라 {table}의 “{header}” 열을 종선(북)으로 봅니다. 횡선(동)이라면 {north}와(과) {east}에 열을 지정하십시오.</translation>
</message>
<message>
<source>{table} has no plane coordinates. Choose a GRID, so that its positions can be converted to plane coordinates.</source>
<translation>{table}에 평면좌표가 없습니다. 위치를 평면좌표로 변환할 수 있도록 GRID를 고르십시오.</translation>
</message>
<message>
<source>empty</source>
<translation>값이 없습니다</translation>
</message>
<message>
<source>it has neither a position nor a height</source>
<translation>위치도 높이도 없습니다</translation>
</message>
<message>
<source>{regulation} article {number}{clause}</source>
<translation>{regulation} 제{number}조{clause}</translation>
</message>
<message>
<source>If empty, the limit is the one that {article} sets for the class of the survey. Zero sets no limit.</source>
<translation>비워 두면 {article}의 등급별 허용범위를 씁니다. 0이면 판정하지 않습니다.</translation>
</message>
<message>
<source>The default is from {article}. Zero sets no limit.</source>
<translation>기본값은 {article}의 기준입니다. 0이면 판정하지 않습니다.</translation>
</message>
<message>
<source>Class {number}</source>
<translation>{number}급</translation>
</message>
<message>
<source>Class of the survey</source>
<translation>측량 등급</translation>
</message>
<message>
<source>The class decides which limits of the public survey regulation apply. You can change each limit under Advanced.</source>
<translation>등급에 따라 공공측량 작업규정의 허용범위가 정해집니다. 각 허용범위는 고급 파라미터에서 바꿀 수 있습니다.</translation>
</message>
<message>
<source>{limit}, as set for this job</source>
<translation>{limit}, 이 작업에서 정한 값</translation>
</message>
<message>
<source>Job</source>
<translation>작업</translation>
</message>
<message>
<source>Period</source>
<translation>기간</translation>
</message>
<message>
<source>Checked by</source>
<translation>점검자</translation>
</message>
<message>
<source>Source files</source>
<translation>원시 파일</translation>
</message>
<message>
<source>Result</source>
<translation>결과</translation>
</message>
<message>
<source>Standard deviation of unit weight</source>
<translation>단위경중률 표준편차</translation>
</message>
<message>
<source>Network map</source>
<translation>망도</translation>
</message>
<message>
<source>(95% error ellipses)</source>
<translation>(95% 오차타원)</translation>
</message>
<message>
<source>95% ellipse (mm, azimuth)</source>
<translation>95% 타원(mm, 방위각)</translation>
</message>
<message>
<source>Yes</source>
<translation>예</translation>
</message>
<message>
<source>Each difference is the known value minus the value computed from the other known points. Only the part that those points can check is shown.</source>
<translation>차이는 기지점 성과에서 다른 기지점으로 계산한 값을 뺀 것입니다. 다른 기지점으로 점검할 수 있는 성분만 나타납니다.</translation>
</message>
<message>
<source>Adjusted stations; fixed ones are marked</source>
<translation>조정 측점(고정점은 강조 표시)</translation>
</message>
<message>
<source>Residuals v, standardised residuals w and redundancy numbers r, the worst first</source>
<translation>잔차 v, 표준화 잔차 w, 잉여수 r(큰 순서)</translation>
</message>
<message>
<source>Factor applied to the stated errors in the outlier test (w)</source>
<translation>이상값 검정(w)에서 입력한 오차에 곱한 배율</translation>
</message>
<message>
<source>Intermediate sights are marked as unchecked, since a wrong reading would not show: {rows}.</source>
<translation>중간점은 읽음값이 틀려도 드러나지 않으므로 미점검으로 표시합니다: {rows}.</translation>
</message>
<message>
<source>Adjusted</source>
<translation>조정점</translation>
</message>
<message>
<source>Side shot</source>
<translation>세부점</translation>
</message>
<message>
<source>Entered</source>
<translation>입력한 점</translation>
</message>
<message>
<source>Instrument station</source>
<translation>기계점</translation>
</message>
<message>
<source>Computed by the instrument</source>
<translation>기계가 계산한 점</translation>
</message>
<message>
<source>Within 2σ</source>
<translation>2σ 이내</translation>
</message>
<message>
<source>Over 2σ</source>
<translation>2σ 초과</translation>
</message>
<message>
<source>Outlier</source>
<translation>이상값</translation>
</message>
<message>
<source>Unchecked</source>
<translation>검증 불가</translation>
</message>
<message>
<source>Observations</source>
<translation>관측 수</translation>
</message>
<message>
<source>Residuals are adjusted minus observed. To find blunders, the known points are treated as weighted observations and tested together with the others. Outliers are found one at a time, where the standardised residual |w| &gt; 3.29 (a significance level of 0.1%). Nothing is left out automatically: remove or re-observe what is reported, and adjust again.</source>
<translation>잔차는 조정값에서 관측값을 뺀 것입니다. 과대오차를 찾을 때는 기지점에도 경중률을 주어 관측과 함께 검정합니다. 이상값은 표준화 잔차 |w| &gt; 3.29(유의수준 0.1%)를 기준으로 하나씩 찾습니다. 자동으로 제외하지는 않으므로, 이상값으로 나온 것을 빼거나 재관측한 뒤 다시 조정하십시오.</translation>
</message>
<message>
<source>{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.</source>
<translation>공분산이 없는 벡터 {count}개는 {mm:g} mm + {ppm:g} ppm으로 경중률을 정합니다.</translation>
</message>
<message>
<source>it is the vector of {place} again, not a second observation</source>
<translation>재관측이 아니라 {place}의 벡터가 중복 입력된 것입니다</translation>
</message>
<message>
<source>These vectors are float solutions, and may be far worse than their covariances say: {rows}. Observe them again, or remove them.</source>
<translation>다음 기선은 Float 해여서 공분산이 나타내는 것보다 훨씬 나쁠 수 있습니다: {rows}. 재관측하거나 빼십시오.</translation>
</message>
<message>
<source>the slope distance is longer than the Earth is wide</source>
<translation>경사거리가 지구 지름보다 깁니다</translation>
</message>
<message>
<source>its covariance is not positive definite</source>
<translation>공분산이 양의 정부호가 아닙니다</translation>
</message>
<message>
<source>Baselines</source>
<translation>기선</translation>
</message>
<message>
<source>No vector is redundant, so an error in one cannot be told from an error in the control.</source>
<translation>잉여 기선이 없어 기선의 오차와 기지점의 오차를 가릴 수 없습니다.</translation>
</message>
<message>
<source>With only {name} fixed: {test}</source>
<translation>{name}만 고정: {test}</translation>
</message>
<message>
<source>With all the control held: {test}</source>
<translation>기지점 모두 고정: {test}</translation>
</message>
<message>
<source>Largest w, one point fixed</source>
<translation>최대 w(1점 고정)</translation>
</message>
<message>
<source>In {table}, the latitude and longitude of these points differ from their plane coordinates: {rows}. The plane coordinates are used.</source>
<translation>{table}에서 다음 점의 경위도가 평면좌표와 맞지 않습니다: {rows}. 계산에는 평면좌표를 씁니다.</translation>
</message>
<message>
<source>no usable baseline has a station of this name</source>
<translation>쓸 수 있는 기선 가운데 이 점명의 측점이 없습니다</translation>
</message>
<message>
<source>No station of the network has coordinates. Give the known points as CONTROL, or give a table with coordinates as STATIONS.</source>
<translation>망에 좌표가 있는 측점이 없습니다. CONTROL에 기지점을 지정하거나 STATIONS에 좌표가 있는 표를 지정하십시오.</translation>
</message>
<message>
<source>FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: {known}.</source>
<translation>FIXED에 {unknown}이(가) 있지만, 고정점에는 좌표와 쓸 수 있는 기선이 있어야 합니다. 다음 중에서 고르십시오: {known}.</translation>
</message>
<message>
<source>No fixed station was given, so the network is minimally constrained at {name}. The position of the whole network is only as accurate as that station's coordinates.</source>
<translation>고정점을 지정하지 않아 {name}만 고정하여 최소구속 조정합니다. 망 전체의 위치는 그 측점 좌표의 정확도를 넘지 못합니다.</translation>
</message>
<message>
<source>These known points have only an orthometric height: {rows}. Give a GEOID, or their ellipsoidal heights.</source>
<translation>다음 기지점은 표고만 있습니다: {rows}. GEOID를 지정하거나 타원체고를 입력하십시오.</translation>
</message>
<message>
<source>GEOID does not cover the known points {rows}. Check CONTROL_SOURCE and the geoid.</source>
<translation>기지점 {rows}이(가) GEOID의 범위 밖입니다. CONTROL_SOURCE와 지오이드를 확인하십시오.</translation>
</message>
<message>
<source>These known points are held at h_ortho plus the geoid height, which differs from their listed h_ell by up to {metres:.3f} m: {rows}. To hold h_ell instead, choose its column in CONTROL_H_ELL_FIELD.</source>
<translation>다음 기지점은 표고에 지오이드고를 더한 높이로 고정하며, 이 높이는 표에 적힌 타원체고와 최대 {metres:.3f} m 다릅니다: {rows}. 타원체고로 고정하려면 CONTROL_H_ELL_FIELD에 그 열을 지정하십시오.</translation>
</message>
<message>
<source>These known points are checked but not held, because they are not listed in FIXED: {rows}.</source>
<translation>다음 기지점은 FIXED에 없어 고정하지 않고 점검만 합니다: {rows}.</translation>
</message>
<message>
<source>The plane coordinates in the result are copied from the input, and are not adjusted. To get adjusted plane coordinates, choose a GRID.</source>
<translation>결과의 평면좌표는 입력값을 그대로 옮긴 것이며 조정되지 않았습니다. 조정된 평면좌표가 필요하면 GRID를 지정하십시오.</translation>
</message>
<message>
<source>Limit of a loop (mm), times √N for N baselines</source>
<translation>환폐합차 허용범위(mm), √N의 계수(N은 기선 수)</translation>
</message>
<message>
<source>Limit of a repeated baseline (mm)</source>
<translation>중복 기선 교차 허용범위(mm)</translation>
</message>
<message>
<source>Limit of a known point's misfit (mm)</source>
<translation>기지점 폐합차 허용범위(mm)</translation>
</message>
<message>
<source>Added to a known point's limit (mm), times √N for N baselines</source>
<translation>기지점 폐합차 가산량(mm), √N의 계수(N은 기선 수)</translation>
</message>
<message>
<source>Limit of a slope distance's residual (mm)</source>
<translation>사거리 잔차 허용범위(mm)</translation>
</message>
<message>
<source>Limit of a new point's horizontal σ (mm)</source>
<translation>신점 수평위치 표준편차 허용범위(mm)</translation>
</message>
<message>
<source>Limit of a new point's vertical σ (mm)</source>
<translation>신점 표고 표준편차 허용범위(mm)</translation>
</message>
<message>
<source>Limit of a component's residual (mm)</source>
<translation>성분 잔차 허용범위(mm)</translation>
</message>
<message>
<source>The limit for the residuals of ΔX, ΔY and ΔZ in the adjustment with one point fixed. The accuracy form (정확도 관리표) has a column for this limit. Zero leaves that column empty.</source>
<translation>1점 고정 망평균의 ΔX, ΔY, ΔZ 잔차에 적용하는 허용범위입니다. 정확도 관리표에 이 값을 적는 칸이 있으며, 0이면 그 칸을 비워 둡니다.</translation>
</message>
<message>
<source>Loop misclosures</source>
<translation>환폐합차</translation>
</message>
<message>
<source>Repeated baselines</source>
<translation>중복 기선의 교차</translation>
</message>
<message>
<source>Residuals with one point fixed</source>
<translation>1점 고정 망평균의 잔차</translation>
</message>
<message>
<source>Residuals of the slope distances</source>
<translation>사거리의 잔차</translation>
</message>
<message>
<source>Horizontal σ of the new points</source>
<translation>신점 수평위치의 표준편차</translation>
</message>
<message>
<source>Vertical σ of the new points</source>
<translation>신점 높이의 표준편차</translation>
</message>
<message>
<source>it is disconnected: no usable baseline reaches it</source>
<translation>이어지는 기선이 없어 망에서 끊어져 있습니다</translation>
</message>
<message>
<source>Known points are triangles, and outliers red. The arrow points to true north.</source>
<translation>삼각형은 기지점, 빨간 선은 이상값입니다. 화살표는 진북입니다.</translation>
</message>
<message>
<source>Observed vectors</source>
<translation>관측 기선벡터</translation>
</message>
<message>
<source>Baseline</source>
<translation>기선</translation>
</message>
<message>
<source>Slope distance</source>
<translation>경사거리</translation>
</message>
<message>
<source>Point name</source>
<translation>점명</translation>
</message>
<message>
<source>Miss</source>
<translation>차이</translation>
</message>
<message>
<source>The differences are the known coordinates minus those computed with only {name} fixed. N is the number of baselines between the fixed point and the known point.</source>
<translation>차이는 기지점 성과에서 {name}만 고정하여 계산한 좌표를 뺀 값입니다. N은 고정점에서 그 기지점까지의 변 수입니다.</translation>
</message>
<message>
<source>The geocentric vectors are adjusted by least squares, weighted by their inverse covariances. The first adjustment fixes one point, to test the vectors and the known points. The second holds all the control. Residuals are adjusted minus observed, in north, east and up. Outliers are found one at a time, where the standardised residual |w| &gt; 3.29 (a significance level of 0.1%). They stay in the adjustment: remove or re-observe them, and adjust again.</source>
<translation>지심 기선벡터를 공분산의 역행렬을 경중률로 하여 최소제곱 조정합니다. 먼저 한 점을 고정하여 기선과 기지점을 점검하고, 이어서 기지점을 모두 고정합니다. 잔차는 조정값 − 관측값이며 북, 동, 높이 성분으로 나타냅니다. 이상값은 표준화 잔차 |w| &gt; 3.29(유의수준 0.1%)를 기준으로 하나씩 찾습니다. 이상값도 조정에 그대로 포함되므로, 제거하거나 재관측한 뒤 다시 조정하십시오.</translation>
</message>
<message>
<source>The following lie outside the zone that {system} is meant for: {rows}. Check that this is the right system.</source>
<translation>다음은 {system}의 적용 구역 밖에 있습니다: {rows}. 좌표계가 맞는지 확인하십시오.</translation>
</message>
<message>
<source>GEOID does not cover {rows}, so h_ortho stays empty.</source>
<translation>{rows}은(는) GEOID의 범위 밖이어서 표고를 비워 둡니다.</translation>
</message>
<message>
<source>The adjustment changed the ellipsoidal height of these stations, and their h_ortho was changed by the same amount: {rows}. For orthometric heights that you will hand in, give a GEOID.</source>
<translation>다음 측점은 조정으로 타원체고가 달라져 표고도 같은 양만큼 고쳤습니다: {rows}. 제출할 표고를 구하려면 GEOID를 지정하십시오.</translation>
</message>
<message>
<source>Adjust a network</source>
<translation>망조정</translation>
</message>
<message>
<source>Adjusts a network of GNSS baselines in three dimensions by least squares, and writes the result sheets to hand in. Give the known points as they are published, with a name, X, Y and an orthometric height, and give a geoid.
The tool first fixes only one point, to test the baselines and each known point, and reports those that seem wrong. It also names any station that no redundant baseline checks. It then adjusts with all the known points held. No outlier is left out automatically. Loop misclosures, repeated baselines and the misfits of the known points are compared with the limits of the public survey regulation (공공측량 작업규정). You can change the limits under Advanced.</source>
<translation>GNSS 기선망을 3차원 최소제곱법으로 조정하고 제출용 성과표를 만듭니다. 기지점은 고시된 그대로 점명, X, Y, 표고를 입력하고 지오이드를 지정하십시오.
먼저 한 점만 고정하여 기선과 각 기지점을 점검하고, 틀린 것으로 보이는 것을 알려 줍니다. 잉여 기선이 없어 점검할 수 없는 측점도 알려 줍니다. 그다음 기지점을 모두 고정하여 조정합니다. 이상값을 자동으로 제외하지는 않습니다. 환폐합차, 중복 기선 교차, 기지점 폐합차는 공공측량 작업규정의 허용범위와 비교합니다. 허용범위는 고급 파라미터에서 바꿀 수 있습니다.</translation>
</message>
<message>
<source>A table with the columns from, to, dx, dy and dz. The covariance columns cxx to czz, in square metres, are optional.</source>
<translation>시점(from), 종점(to), dx, dy, dz 열이 있는 표입니다. 공분산 열 cxx~czz(m²)는 없어도 됩니다.</translation>
</message>
<message>
<source>A table with each point's name, position (north and east, lat and lon, or geocentric coordinates) and height (h_ortho or h_ell). A row may have only a position or only a height. A point with standard deviations in sd_horiz and sd_up, in metres, is weighted instead of fixed.</source>
<translation>점명, 위치(종선·횡선, 경위도 또는 지심좌표), 높이(표고나 타원체고)가 있는 표입니다. 위치만 있거나 높이만 있는 행도 됩니다. 수평표준편차와 수직표준편차(m)를 적은 점은 고정하지 않고 경중률을 줍니다.</translation>
</message>
<message>
<source>Converts the orthometric heights of the known points to ellipsoidal heights, and gives orthometric heights to the adjusted stations.</source>
<translation>기지점의 표고를 타원체고로 바꾸고, 조정한 측점의 표고를 구하는 데 씁니다.</translation>
</message>
<message>
<source>Grid of the result</source>
<translation>성과 좌표계</translation>
</message>
<message>
<source>Adds north and east in a plane system.</source>
<translation>이 평면좌표계의 종선과 횡선을 추가합니다.</translation>
</message>
<message>
<source>Fixed stations</source>
<translation>고정점</translation>
</message>
<message>
<source>The names of the stations to fix, separated by commas. If the list names some of the known points, those left out are checked but not held. If it is empty, all the known points are held; without known points, the first station with coordinates is fixed.</source>
<translation>고정할 측점의 점명을 쉼표로 구분하여 적습니다. 기지점 가운데 일부만 적으면 나머지 기지점은 고정하지 않고 점검만 합니다. 비워 두면 기지점을 모두 고정하고, 기지점이 없으면 좌표가 있는 첫 측점을 고정합니다.</translation>
</message>
<message>
<source>Used for vectors without a covariance. The standard deviation of each component is the constant error (mm) plus the proportional error (ppm of the length).</source>
<translation>공분산이 없는 벡터에 씁니다. 각 성분의 표준편차는 상수 오차(mm)에 기선 길이에 비례하는 오차(ppm)를 더한 값입니다.</translation>
</message>
<message>
<source>Constant error (mm)</source>
<translation>상수 오차(mm)</translation>
</message>
<message>
<source>Proportional error (ppm)</source>
<translation>비례 오차(ppm)</translation>
</message>
<message>
<source>Adjusted stations</source>
<translation>조정 측점</translation>
</message>
<message>
<source>Coordinates and their standard deviations, in metres.</source>
<translation>좌표와 그 표준편차(m)입니다.</translation>
</message>
<message>
<source>Adjusted vectors with their residuals and tests.</source>
<translation>조정된 벡터와 그 잔차, 검정 결과입니다.</translation>
</message>
<message>
<source>Loops</source>
<translation>폐합환</translation>
</message>
<message>
<source>Misclosures of short loops and repeated baselines.</source>
<translation>짧은 환과 중복 기선의 폐합차입니다.</translation>
</message>
<message>
<source>The result sheet (성과표) and the accuracy form (정확도 관리표), with the columns of annexes 41, 13 and 4 of the public survey regulation.</source>
<translation>공공측량 작업규정 별표 41, 13, 4의 항목에 따른 성과표와 정확도 관리표입니다.</translation>
</message>
<message>
<source>{file} is neither a staff book nor an instrument's file that this tool reads. A staff book needs headers such as 측점, 후시 and 전시, or B.S and F.S. A table of angles, distances or height differences goes into its adjustment as it is.</source>
<translation>{file}은(는) 이 도구가 읽는 수준측량 야장도, 측량기 파일도 아닙니다. 야장에는 측점, 후시, 전시 또는 B.S, F.S 같은 머리글이 있어야 합니다. 각, 거리, 고저차를 적은 표는 조정 도구에 그대로 지정하십시오.</translation>
</message>
<message>
<source>{file} holds neither measurements nor coordinates. Export the job again.</source>
<translation>{file}에 관측값도 좌표도 없습니다. 작업을 다시 내보내십시오.</translation>
</message>
<message>
<source>Import observations</source>
<translation>관측값 가져오기</translation>
</message>
<message>
<source>Turns an instrument's file or a staff book (야장) into a table that you can inspect and edit. The format is found from the content.
Total stations: Sokkia SDR33 and SDR2x, Leica GSI, Topcon GTS-7 and GTS-210, Nikon RAW, Trimble M5 and JobXML, and RW5. Digital levels: Trimble DiNi and Leica.
“Adjust a traverse” and “Adjust levelling” take this table, and also take the files themselves.</source>
<translation>측량기 파일이나 수준측량 야장을, 살펴보고 고칠 수 있는 표로 바꿉니다. 형식은 내용을 보고 판별합니다.
토털스테이션: Sokkia SDR33·SDR2x, Leica GSI, Topcon GTS-7·GTS-210, Nikon RAW, Trimble M5·JobXML, RW5. 전자레벨: Trimble DiNi, Leica.
“트래버스 조정”과 “수준망 조정”에는 이 표를 지정해도 되고 파일을 바로 지정해도 됩니다.</translation>
</message>
<message>
<source>Instrument's file or staff book</source>
<translation>측량기 파일 또는 수준측량 야장</translation>
</message>
<message>
<source>A total station's raw file, a digital level's M5 or GSI file, or a staff book as CSV or Excel.</source>
<translation>토털스테이션의 원시 파일, 전자레벨의 M5·GSI 파일, 또는 CSV나 엑셀로 된 수준측량 야장입니다.</translation>
</message>
<message>
<source>Imported observations</source>
<translation>가져온 관측값</translation>
</message>
<message>
<source>A row for each measurement of a total station, or for each foresight and intermediate sight of a level, with its file and line.</source>
<translation>토털스테이션의 관측 하나, 또는 레벨의 전시·중간점 하나가 한 행이며 파일 이름과 줄 번호가 함께 적힙니다.</translation>
</message>
<message>
<source>Points in the file</source>
<translation>파일에 기록된 점</translation>
</message>
<message>
<source>The coordinates and heights as the file gives them. They are not adjusted, and may be the instrument's rough values.</source>
<translation>파일에 기록된 그대로의 좌표와 높이입니다. 조정하지 않은 값이며 기계가 계산한 개략값일 수 있습니다.</translation>
</message>
<message>
<source>No height is known, so the network is free. The heights are relative to {name}, which is taken as 0 m.</source>
<translation>기지 표고가 없어 자유망으로 조정합니다. 높이는 {name}을(를) 0 m로 한 상대 높이입니다.</translation>
</message>
<message>
<source>No point is held, so the network is free, and is fitted to STATIONS.</source>
<translation>고정하는 점이 없어 자유망으로 조정하고 STATIONS에 맞춥니다.</translation>
</message>
<message>
<source>the height (지반고)</source>
<translation>지반고</translation>
</message>
<message>
<source>the height of collimation (기계고)</source>
<translation>기계고</translation>
</message>
<message>
<source>the rise or fall (승, 강)</source>
<translation>승강 값</translation>
</message>
<message>
<source>{file} is neither a staff book nor a digital level's file. A staff book needs headers such as 측점, 후시 and 전시, or B.S and F.S. A table of height differences goes into “Adjust levelling” as it is, and on its own.</source>
<translation>{file}은(는) 수준측량 야장도 전자레벨 파일도 아닙니다. 야장에는 측점, 후시, 전시 또는 B.S, F.S 같은 머리글이 있어야 합니다. 고저차 표는 다른 파일 없이 “수준망 조정”에 그대로 지정하십시오.</translation>
</message>
<message>
<source>{file}: the level's own heights depart from its readings at {rows}. A set-up may have been deleted there, or a figure edited. The readings are used.</source>
<translation>{file}: 레벨이 기록한 표고가 읽음값과 맞지 않는 곳이 있습니다: {rows}. 그곳에서 관측을 지웠거나 값을 고쳤을 수 있습니다. 읽음값으로 계산합니다.</translation>
</message>
<message>
<source>{file}: the book's arithmetic first goes wrong at {place}, where {quantity} is {stated:.3f} but the readings give {computed:.3f}. The readings are used; check that they were typed rightly.</source>
<translation>{file}: 야장의 계산이 {place}에서 처음 어긋납니다. 적힌 {quantity}은(는) {stated:.3f}인데 읽음값으로 계산하면 {computed:.3f}입니다. 읽음값으로 계산하므로, 읽음값을 바르게 옮겨 적었는지 확인하십시오.</translation>
</message>
<message>
<source>{file}: it goes wrong again at {rows}.</source>
<translation>{file}: 다음에서도 계산이 어긋납니다: {rows}.</translation>
</message>
<message>
<source>{file} is read as: {format}. Levelling lines: {lines}; set-ups: {set_ups}; intermediate sights: {sights}.</source>
<translation>{file}의 형식: {format}. 노선 {lines}개, 기계 설치 {set_ups}회, 중간점 {sights}개.</translation>
</message>
<message>
<source>Each of these names is taken as several places, since nothing shows that it is one (in brackets, the least difference in height): {names}. The other places are numbered, as in “{example}”. If a name is one place, enter it in SAME_NAMES.</source>
<translation>다음 점명은 같은 점이라는 근거가 없어 서로 다른 점으로 봅니다(괄호 안은 가장 작은 표고 차): {names}. 다른 점에는 “{example}”처럼 번호를 붙입니다. 같은 점이라면 그 점명을 SAME_NAMES에 적으십시오.</translation>
</message>
<message>
<source>The known height of {name} is given to the point at line {line} of {file}. If it belongs to another point of that name, give it under that point's numbered name.</source>
<translation>{name}의 기지 표고는 {file} {line}행의 점에 적용합니다. 점명이 같은 다른 점의 표고라면, 번호가 붙은 그 점명으로 적으십시오.</translation>
</message>
<message>
<source>Each of these names is taken as one place (in brackets, the greatest difference in height): {names}. If a name is several places, enter it in SEPARATE_NAMES.</source>
<translation>다음 점명은 각각 한 점으로 봅니다(괄호 안은 가장 큰 표고 차): {names}. 서로 다른 점이라면 그 점명을 SEPARATE_NAMES에 적으십시오.</translation>
</message>
<message>
<source>Each of these names is taken as one place, though its heights disagree: {names}. Look for a wrong reading or name. If a name is several places, enter it in SEPARATE_NAMES.</source>
<translation>다음 점명은 표고가 서로 맞지 않지만 한 점으로 봅니다: {names}. 읽음값이나 점명이 틀리지 않았는지 확인하십시오. 서로 다른 점이라면 그 점명을 SEPARATE_NAMES에 적으십시오.</translation>
</message>
<message>
<source>Lines are joined at these points by the name alone: {names}. If such a name is several places, the heights beyond it are wrong; enter it in SEPARATE_NAMES.</source>
<translation>다음 점에서는 점명만 보고 노선을 이었습니다: {names}. 서로 다른 점이라면 그 뒤의 표고가 틀리므로, 그 점명을 SEPARATE_NAMES에 적으십시오.</translation>
</message>
<message>
<source>SAME_NAMES or SEPARATE_NAMES has names that no book has: {names}.</source>
<translation>SAME_NAMES 또는 SEPARATE_NAMES에 야장에 없는 점명이 있습니다: {names}.</translation>
</message>
<message>
<source>From station</source>
<translation>시점</translation>
</message>
<message>
<source>To station</source>
<translation>종점</translation>
</message>
<message>
<source>Levelled difference</source>
<translation>고저차</translation>
</message>
<message>
<source>Kind of sight</source>
<translation>시준 구분</translation>
</message>
<message>
<source>Levelling line</source>
<translation>노선</translation>
</message>
<message>
<source>Backsight reading</source>
<translation>후시 읽음값</translation>
</message>
<message>
<source>Forward reading</source>
<translation>전시 읽음값</translation>
</message>
<message>
<source>Backsight distance</source>
<translation>후시 거리</translation>
</message>
<message>
<source>Forward distance</source>
<translation>전시 거리</translation>
</message>
<message>
<source>File's height, from</source>
<translation>파일의 시점 표고</translation>
</message>
<message>
<source>File's height, to</source>
<translation>파일의 종점 표고</translation>
</message>
<message>
<source>CONTROL is empty, and the lines fall into {count} parts that do not meet. Each part is held at the first height that its file gives: {points}. Different parts can be compared only if those heights are true.</source>
<translation>CONTROL이 비어 있고, 노선이 서로 만나지 않는 {count}개 부분으로 나뉩니다. 부분마다 파일에 처음 적힌 표고를 고정합니다: {points}. 이 표고가 참값일 때만 다른 부분끼리 비교할 수 있습니다.</translation>
</message>
<message>
<source>CONTROL is empty, so the first height in the file is held: {points}. It looks made up; if so, the heights are only relative to that point.</source>
<translation>CONTROL이 비어 있어 파일에 처음 적힌 표고를 고정합니다: {points}. 임의로 정한 값으로 보이며, 그렇다면 결과는 이 점에 대한 상대 높이일 뿐입니다.</translation>
</message>
<message>
<source>CONTROL is empty, so the first height in the file is held: {points}.</source>
<translation>CONTROL이 비어 있어 파일에 처음 적힌 표고를 고정합니다: {points}.</translation>
</message>
<message>
<source>These points have no position in STATIONS, so they are not on the map: {rows}.</source>
<translation>다음 점은 STATIONS에 위치가 없어 지도에 나오지 않습니다: {rows}.</translation>
</message>
<message>
<source>Limit of out and back, times √km (mm)</source>
<translation>왕복차 허용범위, √km의 계수(mm)</translation>
</message>
<message>
<source>Limit of a route, times √km (mm)</source>
<translation>기지점 간 결합차 허용범위, √km의 계수(mm)</translation>
</message>
<message>
<source>Limit of a loop, times √km (mm)</source>
<translation>환폐합차 허용범위, √km의 계수(mm)</translation>
</message>
<message>
<source>Longest sight (m)</source>
<translation>최대 시준거리(m)</translation>
</message>
<message>
<source>{limit}, but no less than the rounding of the readings</source>
<translation>{limit}, 다만 읽음 단위의 반올림 오차 이상</translation>
</message>
<message>
<source>{check}: some limits are raised, since the readings are not fine enough to show less.</source>
<translation>{check}: 읽음 단위로는 그보다 작은 값을 가릴 수 없어 일부 허용범위를 넓혔습니다.</translation>
</message>
<message>
<source>{limit}; set-ups without distances count with an assumed length</source>
<translation>{limit}. 거리가 없는 기계 설치는 가정한 거리로 계산</translation>
</message>
<message>
<source>Some runs have no length, so the misclosures that include them have no limit and are not checked. Give the length of every run.</source>
<translation>거리가 없는 관측이 있어, 그 관측이 포함된 폐합차는 허용범위를 구할 수 없고 판정하지 않습니다. 모든 관측의 거리를 입력하십시오.</translation>
</message>
<message>
<source>Route misclosures</source>
<translation>결합 노선의 폐합차</translation>
</message>
<message>
<source>Out and back</source>
<translation>왕복차</translation>
</message>
<message>
<source>Lengths of sights</source>
<translation>시준거리</translation>
</message>
<message>
<source>it starts and ends at the same station</source>
<translation>시점과 종점이 같습니다</translation>
</message>
<message>
<source>no two places differ so much in height</source>
<translation>있을 수 없는 고저차입니다</translation>
</message>
<message>
<source>a length must be above zero</source>
<translation>거리는 0보다 커야 합니다</translation>
</message>
<message>
<source>“{header}” is read in metres. If it holds kilometres, add (km) to its header; the limits depend on it.</source>
<translation>“{header}” 열을 m 단위로 읽습니다. km 단위라면 머리글에 (km)를 붙이십시오. 허용범위가 달라집니다.</translation>
</message>
<message>
<source>A staff book needs headers such as 측점, 후시 and 전시, or B.S and F.S.</source>
<translation>야장이라면 측점, 후시, 전시 또는 B.S, F.S 같은 머리글이 있어야 합니다.</translation>
</message>
<message>
<source>it has neither a length nor a standard deviation</source>
<translation>거리도 표준편차도 없습니다</translation>
</message>
<message>
<source>Names that are used more than once</source>
<translation>두 번 이상 쓰인 점명</translation>
</message>
<message>
<source>Where it is booked</source>
<translation>기록된 곳</translation>
</message>
<message>
<source>Observation</source>
<translation>관측</translation>
</message>
<message>
<source>Each one-way run is an observation, weighted by its stated error or else by the inverse of its length. The misclosure of a route or loop is the observed minus the known height difference, using the mean of each section's runs. No staff correction or orthometric correction is applied.</source>
<translation>편도 관측 하나하나를 관측값으로 하고, 입력한 표준편차 또는 거리의 역수로 경중률을 줍니다. 노선과 환의 폐합차는 구간별 평균 고저차로 구하며, 관측 고저차에서 기지 고저차를 뺀 값입니다. 표척보정과 타원보정은 하지 않습니다.</translation>
</message>
<message>
<source>Standard deviation per km, from the out-and-back differences (mm)</source>
<translation>왕복차로 구한 1 km당 표준편차(mm)</translation>
</message>
<message>
<source>Each set-up is a run, and misclosures are those of the sections between marks. An intermediate sight gets its height from the adjusted line of sight of its set-up, and nothing checks it.</source>
<translation>기계 설치 한 번을 한 관측으로 조정하고, 폐합차는 표지 사이의 구간으로 계산합니다. 중간점의 표고는 그 기계 설치의 조정 기계고에서 구하며, 점검되지 않습니다.</translation>
</message>
<message>
<source>no levelling joins it to a known height. Give a height for its line in CONTROL</source>
<translation>기지 표고와 이어지지 않음. CONTROL에 이 노선의 표고를 하나 적으십시오</translation>
</message>
<message>
<source>In these rows, dh is not read_back minus read_fore: {rows}. The adjustment uses dh, so correct that too when you correct a reading.</source>
<translation>다음 행은 고저차(dh)가 후시 읽음값에서 전시 읽음값을 뺀 값과 다릅니다: {rows}. 조정에는 고저차를 쓰므로, 읽음값을 고쳤다면 고저차도 고치십시오.</translation>
</message>
<message>
<source>The intermediate sights to each of these points disagree, and their mean is used: {rows}. Check the readings and the names.</source>
<translation>다음 중간점은 관측한 표고가 서로 맞지 않으며, 평균값을 씁니다: {rows}. 읽음값과 점명을 확인하십시오.</translation>
</message>
<message>
<source>Some lines start from another height in their file than in the result: {rows}. Lines are joined by their rises, so those heights are not used. If one is right, give it in CONTROL.</source>
<translation>파일에 적힌 시작 표고가 결과와 다른 노선이 있습니다: {rows}. 노선은 고저차로 이으므로 이 표고는 쓰지 않습니다. 맞는 표고라면 CONTROL에 적으십시오.</translation>
</message>
<message>
<source>The balance of backsight and foresight distances is worst in {section}, at {metres:+.1f} m. In one set-up they differ by up to {worst:.1f} m.</source>
<translation>후시 거리와 전시 거리의 차는 {section} 구간에서 {metres:+.1f} m로 가장 큽니다. 기계 설치 한 번에서는 최대 {worst:.1f} m입니다.</translation>
</message>
<message>
<source>Balance of backsight and foresight distances</source>
<translation>후시 거리와 전시 거리의 균형</translation>
</message>
<message>
<source>Back minus fore</source>
<translation>후시 − 전시</translation>
</message>
<message>
<source>Largest in one set-up</source>
<translation>한 설치의 최대 차</translation>
</message>
<message>
<source>Names that are one place</source>
<translation>같은 점으로 볼 점명</translation>
</message>
<message>
<source>Names that are the same point wherever a book uses them, separated by commas, such as TP3, 10*. To join different spellings, write RP1=rp1. If empty, the tool decides from the heights, and says what it decided.</source>
<translation>야장의 어디에 나오든 같은 점인 점명을 TP3, 10*처럼 쉼표로 구분해 적습니다. 표기가 다른 점명을 합치려면 RP1=rp1처럼 적습니다. 비워 두면 표고를 보고 판단하여 그 결과를 알립니다.</translation>
</message>
<message>
<source>Names that are several places</source>
<translation>다른 점으로 볼 점명</translation>
</message>
<message>
<source>Names that are another point each time a book comes to them, separated by commas, such as A, TP*.</source>
<translation>야장에 나올 때마다 다른 점인 점명을 A, TP*처럼 쉼표로 구분해 적습니다.</translation>
</message>
<message>
<source>Adjust levelling</source>
<translation>수준망 조정</translation>
</message>
<message>
<source>Adjusts levelling by least squares, from staff books (야장), the files of Trimble DiNi and Leica digital levels, or a table of height differences. Each height difference is weighted by its length, or by its standard deviation if you give one. Out-and-back differences and the misclosures of loops and of routes between bench marks are compared with the limits of the public survey regulation (공공측량 작업규정). A blunder or a wrong bench mark is reported, but nothing is left out automatically.
If you give GNSS stations, their positions and ellipsoidal heights are joined to the result by name. The result can then be used as the levelled points of “Fit a geoid”.</source>
<translation>야장, Trimble DiNi·Leica 전자레벨의 파일 또는 고저차 표로 수준망을 최소제곱 조정합니다. 고저차의 경중률은 노선 거리로 정하고, 표준편차를 입력했으면 그 값으로 정합니다. 왕복차, 기지점 간 결합차, 환폐합차를 공공측량 작업규정의 허용범위와 비교합니다. 과대오차나 잘못된 수준점은 찾아서 알리지만 자동으로 제외하지는 않습니다.
GNSS 측점을 지정하면 점명이 같은 점의 위치와 타원체고를 결과에 붙입니다. 그 결과는 “지오이드 결정”의 GNSS/수준점으로 쓸 수 있습니다.</translation>
</message>
<message>
<source>Staff book, level's file or height differences</source>
<translation>야장, 전자레벨 파일 또는 고저차 표</translation>
</message>
<message>
<source>A staff book as CSV or Excel, or a digital level's M5 or GSI file. Or a table with the columns from, to and dh (the height difference), and either length or sd_dh (its standard deviation), all in metres. Give a return run as a row of its own, or in a column dh_back.</source>
<translation>CSV나 엑셀로 된 야장, 또는 전자레벨의 M5·GSI 파일입니다. 시점, 종점, 고저차와 함께 거리 또는 고저차표준편차 열(m)이 있는 표도 됩니다. 표에서 복측은 따로 한 행에 적거나 고저차(복) 열에 적습니다.</translation>
</message>
<message>
<source>A table of bench marks with the columns name and h_ortho. A point with a standard deviation in sd_up, in metres, is weighted instead of fixed. Without known points, a book starts from its own first height, and a table of height differences is adjusted as a free network.</source>
<translation>점명과 표고 열이 있는 수준점 표입니다. 수직표준편차(m)를 적은 점은 고정하지 않고 경중률을 줍니다. 기지점을 지정하지 않으면 야장은 처음 적힌 지반고에서 시작하고, 고저차 표는 자유망으로 조정합니다.</translation>
</message>
<message>
<source>GNSS stations</source>
<translation>GNSS 측점</translation>
</message>
<message>
<source>Stations whose positions and ellipsoidal heights (h_ell) are joined to the result by name. If there are no known points, the adjusted heights are shifted to keep the mean of these stations' h_ortho.</source>
<translation>이 표의 위치와 타원체고를 점명이 같은 결과의 점에 붙입니다. 기지점이 없으면 조정 표고의 평균을 이 표의 표고 평균에 맞춥니다.</translation>
</message>
<message>
<source>The standard deviation of 1 km of one-way levelling, used for runs without sd_dh. If empty, it is 1, 2, 4 or 8 mm for classes 1 to 4.</source>
<translation>편도 1 km 수준측량의 표준편차이며, 표준편차가 없는 관측에 씁니다. 비워 두면 1~4급에 따라 각각 1, 2, 4, 8 mm입니다.</translation>
</message>
<message>
<source>Error of a run of 1 km (mm)</source>
<translation>편도 1 km당 표준편차(mm)</translation>
</message>
<message>
<source>Adjusted heights</source>
<translation>조정 표고</translation>
</message>
<message>
<source>Heights and their standard deviations, in metres.</source>
<translation>표고와 표준편차(m).</translation>
</message>
<message>
<source>The adjusted heights, the accuracy form (정확도 관리표) with the columns of annex 7 of the public survey regulation, and the computed staff book (야장) if there are readings.</source>
<translation>표고 성과표와, 공공측량 작업규정 별표 7의 항목에 따른 정확도 관리표입니다. 읽음값이 있으면 계산을 마친 야장도 들어갑니다.</translation>
</message>
<message>
<source>Set-ups without distances are weighted equally. For their errors and limits, each counts as {metres:.0f} m long.</source>
<translation>거리가 없는 관측은 기계 설치 횟수로 경중률을 정합니다. 오차와 허용범위를 계산할 때는 한 번을 {metres:.0f} m로 봅니다.</translation>
</message>
<message>
<source>Runs with no stated error are weighted by {mm:g} mm·√km.</source>
<translation>표준편차가 없는 관측은 {mm:g} mm·√km로 경중률을 줍니다.</translation>
</message>
<message>
<source>Rounding alone gives these runs larger errors than the class does, so all are multiplied by {factor:.2f}. Check that CLASS suits the level that was used.</source>
<translation>읽음값의 반올림 오차가 등급에 따른 오차보다 크므로 모든 오차에 {factor:.2f}을(를) 곱합니다. CLASS가 사용한 레벨에 맞는지 확인하십시오.</translation>
</message>
<message>
<source>Side shots are computed from their station and its backsight, and nothing else checks them: {rows}.</source>
<translation>세부점은 기계점과 후시로만 계산하며 다른 관측으로 점검되지 않습니다: {rows}.</translation>
</message>
<message>
<source>No point is known, so the network is free. It is computed on a simple plane, with {name} as the origin. Unless a bearing was observed, the direction of north is arbitrary.</source>
<translation>기지점이 없어 {name}을(를) 원점으로 한 평면에서 자유망으로 조정합니다. 방위각을 관측하지 않았다면 북쪽 방향은 임의로 정해집니다.</translation>
</message>
<message>
<source>With distances alone, the result may be the mirror image of the true figure.</source>
<translation>거리만 있으므로 결과가 실제 모양과 좌우로 뒤집혀 있을 수 있습니다.</translation>
</message>
<message>
<source>With no GRID, or no point with coordinates in it, nothing is reduced, and distances may be off by 10 cm/km or more. Choose a GRID, and give the known points.</source>
<translation>GRID가 없거나 좌표가 있는 점이 하나도 없으면 아무것도 환산하지 않으므로 거리가 10 cm/km 이상 틀릴 수 있습니다. GRID를 고르고 기지점을 입력하십시오.</translation>
</message>
<message>
<source>The network is computed on a simple plane, with no reductions for height or projection.</source>
<translation>높이 보정과 투영 보정 없이 평면에서 계산합니다.</translation>
</message>
<message>
<source>These points are sighted from only one station and have no distance, so they cannot be fixed and get no coordinates: {rows}.</source>
<translation>다음 점은 한 기계점에서 방향만 시준하여 위치를 정할 수 없으므로 좌표가 나오지 않습니다: {rows}.</translation>
</message>
<message>
<source>The grid is on Bessel, so distances are shortened by {ppm:.1f} ppm to match the scale of the national datum shift.</source>
<translation>베셀 기준의 좌표계이므로, 국가 변환계수의 축척에 맞추어 거리를 {ppm:.1f} ppm 줄입니다.</translation>
</message>
<message>
<source>No point has a height, so {height:g} m is assumed for reducing the distances. Each 100 m of error in that height changes a kilometre by 16 mm. Give the heights of the known points, or HEIGHT.</source>
<translation>높이가 있는 점이 없어 {height:g} m로 가정하여 거리를 환산합니다. 이 높이가 100 m 틀릴 때마다 1 km에 16 mm의 오차가 생깁니다. 기지점의 표고나 HEIGHT를 입력하십시오.</translation>
</message>
<message>
<source>These points have no height, so the mean of the others is assumed, {height:.1f} m above the ellipsoid: {rows}. Each 10 m of error in a height changes a reduced distance by 1.6 mm in a kilometre. Give zenith angles, or the heights of these points in STATIONS.</source>
<translation>다음 점은 높이가 없어 나머지 점의 평균인 타원체고 {height:.1f} m로 가정합니다: {rows}. 높이가 10 m 틀릴 때마다 환산 거리 1 km에 1.6 mm의 오차가 생깁니다. 천정각을 입력하거나 STATIONS에 이 점들의 높이를 입력하십시오.</translation>
</message>
<message>
<source>GEOID does not cover the network. Check GRID, the known points and the geoid.</source>
<translation>GEOID의 범위가 망을 덮지 않습니다. GRID, 기지점, 지오이드를 확인하십시오.</translation>
</message>
<message>
<source>With no GEOID, the geoid height is assumed to be zero, so distances are reduced only to sea level. In Korea that leaves them about 4 mm/km too long on GRS80, and 10 mm/km too short on Bessel.</source>
<translation>GEOID가 없어 지오이드고를 0으로 가정하므로 거리는 평균해수면까지만 환산됩니다. 우리나라에서는 GRS80에서 약 4 mm/km 길고, 베셀에서 약 10 mm/km 짧게 남습니다.</translation>
</message>
<message>
<source>GNSS baselines are geocentric, so they can be used only where the network's place on the Earth is known. Choose a GRID, and give the known points.</source>
<translation>GNSS 기선은 지심 좌표의 차이므로 지구상에서 망의 위치를 알아야 쓸 수 있습니다. GRID를 고르고 기지점을 지정하십시오.</translation>
</message>
<message>
<source>The angles are read in gon, of which 400 make a turn, because the zenith angles add up only in that unit. To state it, add (gon) to the header of each column of angles.</source>
<translation>천정각이 gon(한 바퀴 400) 단위일 때만 맞으므로 각을 gon으로 읽습니다. 단위를 밝히려면 각 열의 머리글마다 (gon)을 붙이십시오.</translation>
</message>
<message>
<source>The angles are read as decimal degrees, but all of them could be DD.MMSS. If so, tick PACKED.</source>
<translation>각을 십진 도로 읽었지만 모두 DD.MMSS 형식일 수 있는 값입니다. 그렇다면 PACKED를 체크하십시오.</translation>
</message>
<message>
<source>The angles are read as degrees, but the zenith angles are all near 100, as they are in gon. If they are in gon, add (gon) to the header of each column of angles.</source>
<translation>각을 도 단위로 읽었지만 천정각이 모두 100에 가까워 gon 단위로 보입니다. gon이라면 각 열의 머리글마다 (gon)을 붙이십시오.</translation>
</message>
<message>
<source>it is over 360°; for gon, add (gon) to the header</source>
<translation>360°를 넘습니다. 그레이드 단위라면 머리글에 (gon)을 붙이십시오</translation>
</message>
<message>
<source>The column “{header}” is taken as grid bearings. If it holds circle readings, choose it in DIRECTION_FIELD.</source>
<translation>“{header}” 열을 도북 기준의 방위각으로 봅니다. 수평 눈금을 읽은 값이라면 DIRECTION_FIELD에 지정하십시오.</translation>
</message>
<message>
<source>The column “{header}” is taken as circle readings. If it holds grid bearings, choose it in BEARING_FIELD.</source>
<translation>“{header}” 열을 수평 눈금을 읽은 값(방향값)으로 봅니다. 도북 기준의 방위각이라면 BEARING_FIELD에 지정하십시오.</translation>
</message>
<message>
<source>No row has a backsight, so “{header}” is taken as circle readings. If it holds angles from a backsight, choose the column of backsights in BACK_FIELD.</source>
<translation>후시가 적힌 행이 없어 “{header}” 열을 수평 눈금을 읽은 값(방향값)으로 봅니다. 후시에서 잰 각이라면 BACK_FIELD에 후시 열을 지정하십시오.</translation>
</message>
<message>
<source>Most rows have both an angle and a bearing, and both are adjusted. If the bearings were computed from the angles, keep only the known ones.</source>
<translation>대부분의 행에 수평각과 방위각이 함께 있어 둘 다 조정에 씁니다. 방위각이 수평각에서 계산한 값이라면 기지 방위각만 남기십시오.</translation>
</message>
<message>
<source>a plumb sight needs the spatial adjustment</source>
<translation>연직 시준은 3차원 조정에서만 씀</translation>
</message>
<message>
<source>it is no zenith angle; level is 90°</source>
<translation>천정각이 아닙니다. 수평이 90°입니다</translation>
</message>
<message>
<source>These zenith angles are taken as sights that go steeply up: {rows}. If they are angles of elevation, write 90° minus the angle.</source>
<translation>다음 천정각은 가파르게 올려다본 시준으로 봅니다: {rows}. 고저각이라면 90°에서 뺀 값을 적으십시오.</translation>
</message>
<message>
<source>An empty station or backsight is taken from the row above: {rows}.</source>
<translation>비어 있는 기계점이나 후시는 윗행의 것으로 봅니다: {rows}.</translation>
</message>
<message>
<source>a distance must be between 0 and 200 km</source>
<translation>거리는 0에서 200 km 사이여야 합니다</translation>
</message>
<message>
<source>a slope distance needs a zenith angle</source>
<translation>사거리에는 천정각이 있어야 합니다</translation>
</message>
<message>
<source>The column “{header}” is taken as horizontal distances, though there are zenith angles. If it holds slope distances, choose it in SLOPE_FIELD.</source>
<translation>천정각이 있지만 “{header}” 열을 수평거리로 봅니다. 사거리라면 SLOPE_FIELD에 지정하십시오.</translation>
</message>
<message>
<source>an angle needs a backsight</source>
<translation>수평각에는 후시가 있어야 합니다</translation>
</message>
<message>
<source>At {place} the backsight itself is read at an angle other than zero. If “{header}” holds circle readings, name it in DIRECTION_FIELD.</source>
<translation>{place}에서 후시점을 시준한 각이 0이 아닙니다. “{header}” 열이 수평 눈금을 읽은 값이라면 DIRECTION_FIELD에 지정하십시오.</translation>
</message>
<message>
<source>its backsight is its target</source>
<translation>후시와 시준점이 같습니다</translation>
</message>
<message>
<source>it has no angle and no distance</source>
<translation>각과 거리가 모두 없습니다</translation>
</message>
<message>
<source>An empty target height is taken from the row above: {rows}.</source>
<translation>비어 있는 시준고는 윗행의 값을 씁니다: {rows}.</translation>
</message>
<message>
<source>Sighted point</source>
<translation>시준점</translation>
</message>
<message>
<source>Set number</source>
<translation>대회 번호</translation>
</message>
<message>
<source>Face</source>
<translation>망원경 정·반</translation>
</message>
<message>
<source>Direction in a set</source>
<translation>방향값(눈금 읽음값)</translation>
</message>
<message>
<source>Zenith angle</source>
<translation>천정각</translation>
</message>
<message>
<source>Horizontal distance</source>
<translation>수평거리</translation>
</message>
<message>
<source>Instrument height</source>
<translation>기계고</translation>
</message>
<message>
<source>Target height</source>
<translation>시준고</translation>
</message>
<message>
<source>Orientation in the file</source>
<translation>파일에 기록된 표정각</translation>
</message>
<message>
<source>On the ellipsoid</source>
<translation>타원체면 거리</translation>
</message>
<message>
<source>Grid distance</source>
<translation>평면거리</translation>
</message>
<message>
<source>Arc-to-chord correction</source>
<translation>방향 보정 t−T</translation>
</message>
<message>
<source>Residual of the zenith angle</source>
<translation>천정각의 잔차</translation>
</message>
<message>
<source>Angular residual</source>
<translation>각 잔차</translation>
</message>
<message>
<source>w of the angle</source>
<translation>각의 w</translation>
</message>
<message>
<source>r of the angle</source>
<translation>각의 r</translation>
</message>
<message>
<source>Distance residual</source>
<translation>거리 잔차</translation>
</message>
<message>
<source>w of the distance</source>
<translation>거리의 w</translation>
</message>
<message>
<source>r of the distance</source>
<translation>거리의 r</translation>
</message>
<message>
<source>Sides</source>
<translation>변수</translation>
</message>
<message>
<source>Angular misclosure</source>
<translation>각 폐합차</translation>
</message>
<message>
<source>Misclosure in height</source>
<translation>표고 폐합차</translation>
</message>
<message>
<source>Limit in height</source>
<translation>표고 폐합차 허용범위</translation>
</message>
<message>
<source>No usable row of CONTROL has a position. For a free network, leave CONTROL empty.</source>
<translation>CONTROL의 쓸 수 있는 행 가운데 좌표가 있는 것이 없습니다. 자유망으로 조정하려면 CONTROL을 비워 두십시오.</translation>
</message>
<message>
<source>These readings disagree with an earlier reading of the same target, and are kept in its set: {rows}. Check them against the field book. If the horizontal circle was reset there, number the sets in a column “set”.</source>
<translation>다음 방향값은 같은 시준점을 앞서 읽은 값과 맞지 않지만 같은 대회로 처리합니다: {rows}. 야장과 대조하십시오. 그곳에서 수평 눈금을 새로 맞추었다면 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings disagree with an earlier reading of the same target, so each starts a new set: {rows}. If such a reading is really a booking error, the points observed after it will be wrong, and no test will show it. Check the readings, and number the sets in a column “set”.</source>
<translation>다음 방향값은 같은 시준점을 앞서 읽은 값과 맞지 않아 새 대회의 시작으로 봅니다: {rows}. 실제로는 잘못 적은 값이라면 그 뒤에 관측한 점이 모두 틀리며 어떤 검정에도 드러나지 않습니다. 값을 확인하고 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>A new set is started at these readings: {rows}. The only sign that the instrument was set up again is a second reading of zero or a new instrument height. To be sure, number the sets in a column “set”.</source>
<translation>다음 방향값부터 새 대회로 봅니다: {rows}. 기계를 다시 세웠다고 볼 근거는 방향값이 다시 0°이거나 기계고가 달라졌다는 것뿐입니다. 확실히 하려면 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>At these readings the circle reads zero again or the instrument height changes: {rows}. There is no backsight to orient a new set, so they stay in the previous set. If the instrument was set up again, add its backsight, and number the sets in a column “set”.</source>
<translation>다음 관측은 방향값이 다시 0°이거나 기계고가 달라졌습니다: {rows}. 새 대회의 방향을 정할 후시가 없어 앞 대회로 처리합니다. 기계를 다시 세웠다면 후시를 넣고 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>At these readings the field book returns to a station after other work: {rows}. They are taken into the same set as that station's earlier readings. If the instrument was set up again, give them a number of their own in a column “set”.</source>
<translation>다음 방향값은 다른 관측을 한 뒤 같은 기계점으로 돌아와 적은 것입니다: {rows}. 그 기계점의 앞선 관측과 같은 대회로 봅니다. 기계를 다시 세웠다면 “대회” 열에 다른 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings reuse an earlier set's number after other work, but the zero of the circle is different, so they start a new set: {rows}. Give each set of a station a number of its own.</source>
<translation>다음 방향값은 다른 관측 뒤에 앞 대회의 번호를 다시 썼지만 영방향이 달라 새 대회로 봅니다: {rows}. 한 기계점의 대회마다 다른 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings follow a reading in face right, and have no zenith angle to show their own face, so the face is assumed: {rows}. If the assumed face is wrong, they and the readings after them are 180° off. Give the zenith angles.</source>
<translation>다음 방향값은 반위 관측 바로 뒤에 있는데, 정·반을 가릴 천정각이 없어 정·반을 가정했습니다: {rows}. 가정이 틀렸다면 이 값과 그 뒤의 값이 180° 어긋납니다. 천정각을 함께 입력하십시오.</translation>
</message>
<message>
<source>At {place} a target is read in both faces, one after the other, but nothing shows which reading is face left. Give the zenith angles, or the mean of the two faces.</source>
<translation>{place}에서 한 점을 정·반으로 잇달아 읽었는데 어느 값이 정위인지 알 수 없습니다. 천정각을 함께 입력하거나 정반 평균값을 입력하십시오.</translation>
</message>
<message>
<source>Sets of directions at each station: {counts}.</source>
<translation>기계점별 대회 수: {counts}.</translation>
</message>
<message>
<source>These points have the height 0 in the instrument's file, which is taken as no height: {names}.</source>
<translation>다음 점은 측량기 파일에 높이가 0으로 적혀 있어 높이가 없는 것으로 봅니다: {names}.</translation>
</message>
<message>
<source>These points are entered in the instrument's file twice, with different coordinates or heights, and the later one is used: {names}.</source>
<translation>다음 점은 측량기 파일에 서로 다른 좌표나 높이로 두 번 입력되어 있어 나중 것을 씁니다: {names}.</translation>
</message>
<message>
<source>{file} gives no coordinates to any station. Give a table of the known points.</source>
<translation>{file}에는 좌표가 있는 기계점이 없습니다. 기지점 표를 지정하십시오.</translation>
</message>
<message>
<source>These known points were not entered in {file}, but are the instrument's own values, which may be rough: {names}. They are held all the same. To hold fewer, give a table of the known points.</source>
<translation>다음 기지점은 {file}에 입력한 값이 아니라 기계가 구한 값이어서 개략값일 수 있습니다: {names}. 그래도 고정합니다. 일부만 고정하려면 기지점 표를 지정하십시오.</translation>
</message>
<message>
<source>These points are held at their coordinates in the instrument's file: {names}.</source>
<translation>다음 점을 측량기 파일의 좌표로 고정합니다: {names}.</translation>
</message>
<message>
<source>No known points were given, so these points are held at their coordinates in the instrument's file: {names}. Those may be rough or local values. For a result to hand in, give the published ones in CONTROL.</source>
<translation>기지점을 지정하지 않아 다음 점을 측량기 파일의 좌표로 고정합니다: {names}. 개략값이거나 임의 좌표일 수 있습니다. 제출할 성과라면 CONTROL에 고시 성과를 지정하십시오.</translation>
</message>
<message>
<source>No known point orients the readings at these stations, so the azimuth in the instrument's file is used, and nothing checks it: {rows}.</source>
<translation>다음 기계점은 방향을 정할 기지점이 없어 측량기 파일의 방위각을 쓰며, 이 값은 점검되지 않습니다: {rows}.</translation>
</message>
<message>
<source>These points come out more than {limit:g} m from the coordinates or the height that the instrument recorded: {rows}. The measurements are used. Look for a set-up, an offset or a height that the file does not record.</source>
<translation>다음 점은 기계가 기록한 좌표나 높이와 {limit:g} m 넘게 다릅니다: {rows}. 관측값으로 계산한 값을 씁니다. 파일에 기록되지 않은 기계 이동, 편심 또는 높이 변경이 있었는지 확인하십시오.</translation>
</message>
<message>
<source>Heights</source>
<translation>표고</translation>
</message>
<message>
<source>These height differences do not fit the others or the known heights, the worst first: {rows}. Check their heights of instrument and target, and their zenith angles.</source>
<translation>다음 고저차는 다른 고저차나 기지점 표고와 맞지 않습니다(심한 순서): {rows}. 기계고, 시준고와 천정각을 확인하십시오.</translation>
</message>
<message>
<source>The known heights of these points do not fit the zenith angles: {names}. Check them, and the heights of instrument and target there. While they are held, they distort the heights.</source>
<translation>다음 기지점의 표고가 천정각과 맞지 않습니다: {names}. 그 표고와 그 점의 기계고·시준고를 확인하십시오. 이대로 고정하면 다른 점의 표고가 틀어집니다.</translation>
</message>
<message>
<source>No known point has an orthometric height, so no heights are computed. Give CONTROL a column h_ortho, or h_ell with a GRID and a GEOID.</source>
<translation>표고가 있는 기지점이 없어 표고를 계산하지 않습니다. CONTROL에 표고 열을 넣거나, 타원체고 열과 함께 GRID와 GEOID를 지정하십시오.</translation>
</message>
<message>
<source>No zenith angle ties these points to a known height, so they get none: {names}.</source>
<translation>다음 점은 표고를 아는 점과 천정각으로 이어지지 않아 표고가 나오지 않습니다: {names}.</translation>
</message>
<message>
<source>The heights of these stations rest on zenith angles that have no distance: {names}. If those sights were not aimed at the booked height of the target, these heights and all that follow from them are wrong.</source>
<translation>다음 기계점의 표고는 거리 없이 잰 천정각에만 의존합니다: {names}. 야장에 적힌 시준고를 시준한 것이 아니라면 이 표고와 여기서 구한 표고가 모두 틀립니다.</translation>
</message>
<message>
<source>The height of the instrument or of the target is missing, and is taken as zero: {rows}. Unless both were the same, or the missing one was zero, the heights that rest on these sights are wrong.</source>
<translation>기계고나 시준고가 없어 0으로 봅니다: {rows}. 두 높이가 같았거나 빠진 높이가 0이었던 경우가 아니면 이 관측으로 구한 표고는 틀립니다.</translation>
</message>
<message>
<source>Limit of an angular misclosure (″), times √n for n angles</source>
<translation>각 폐합차 허용범위(″), √n의 계수(n은 각의 수)</translation>
</message>
<message>
<source>Limit of a route's misclosure (mm)</source>
<translation>결합 노선의 폐합차 허용범위(mm)</translation>
</message>
<message>
<source>Added to a route's limit (mm per km), times √N for N sides</source>
<translation>결합 노선의 폐합차 가산량(km당 mm), √N의 계수(N은 변의 수)</translation>
</message>
<message>
<source>Limit of a loop (mm per km), times √N for N sides</source>
<translation>환폐합차 허용범위(km당 mm), √N의 계수(N은 변의 수)</translation>
</message>
<message>
<source>Limit of an angular residual (″)</source>
<translation>각 잔차 허용범위(″)</translation>
</message>
<message>
<source>Limit of a distance's residual (mm)</source>
<translation>거리 잔차 허용범위(mm)</translation>
</message>
<message>
<source>Limit of 배각차, the range of left plus right (″)</source>
<translation>배각차 허용범위(″)</translation>
</message>
<message>
<source>Limit of 관측차, the range of left minus right (″)</source>
<translation>관측차 허용범위(″)</translation>
</message>
<message>
<source>Limit of the range of 고도정수, the vertical index (″)</source>
<translation>고도정수 교차 허용범위(″)</translation>
</message>
<message>
<source>Limit of the range of the distances in a mean (mm)</source>
<translation>거리 교차 허용범위(mm)</translation>
</message>
<message>
<source>Limit between height differences from both ends (mm)</source>
<translation>고저차의 정반교차 허용범위(mm)</translation>
</message>
<message>
<source>Limit of a route's misclosure in height (mm)</source>
<translation>결합 노선의 표고 폐합차 허용범위(mm)</translation>
</message>
<message>
<source>Limit in height of a loop, also added to a route's (mm per km), over √N</source>
<translation>환의 표고 폐합차 허용범위, km/√N의 계수(mm, 결합 노선에도 더함)</translation>
</message>
<message>
<source>Limit of a new point's σ in height (mm)</source>
<translation>신점 표고 표준편차 허용범위(mm)</translation>
</message>
<message>
<source>Range of left plus right (배각차)</source>
<translation>배각차</translation>
</message>
<message>
<source>Range of left minus right (관측차)</source>
<translation>관측차</translation>
</message>
<message>
<source>Range of the vertical index (고도정수)</source>
<translation>고도정수의 교차</translation>
</message>
<message>
<source>Left minus right in a single round, less the collimation</source>
<translation>1대회 관측의 정·반 교차(시준오차를 뺀 값)</translation>
</message>
<message>
<source>{limit:.0f}″, which is 3.29·√2 times the angular error</source>
<translation>{limit:.0f}″(각 오차의 3.29·√2배)</translation>
</message>
<message>
<source>Range of the distances in a mean</source>
<translation>평균한 거리의 교차</translation>
</message>
<message>
<source>Height differences from both ends (정반교차)</source>
<translation>고저차의 정반교차</translation>
</message>
<message>
<source>Route misclosures in height</source>
<translation>결합 노선의 표고 폐합차</translation>
</message>
<message>
<source>Loop misclosures in height</source>
<translation>환의 표고 폐합차</translation>
</message>
<message>
<source>σ of the new points' heights</source>
<translation>신점 표고의 표준편차</translation>
</message>
<message>
<source>Angular misclosures</source>
<translation>각 폐합차</translation>
</message>
<message>
<source>Angular residuals</source>
<translation>각의 잔차</translation>
</message>
<message>
<source>Residuals of the distances</source>
<translation>거리의 잔차</translation>
</message>
<message>
<source>These entries of SAME_NAMES join nothing: {entries}. Write the name to keep, an equals sign, and the other name as the field book has it, as in K1=K1A.</source>
<translation>SAME_NAMES의 다음 항목은 합칠 점명이 없습니다: {entries}. K1=K1A처럼 남길 점명, 등호, 야장에 적힌 다른 점명 순서로 적으십시오.</translation>
</message>
<message>
<source>The two faces and the rounds are meaned: {rows} rows give {means} means.</source>
<translation>정·반 관측과 대회를 평균합니다. {rows}행에서 평균값 {means}개를 얻었습니다.</translation>
</message>
<message>
<source>BASELINES are used only in a spatial adjustment. Choose that in MODEL, or leave BASELINES empty.</source>
<translation>BASELINES는 3차원 조정에서만 씁니다. MODEL에서 3차원을 고르거나 BASELINES를 비우십시오.</translation>
</message>
<message>
<source>{file} is read as: {format}. Stations: {stations}; measurements: {measurements}; points with coordinates: {points}.</source>
<translation>{file}의 형식: {format}. 기계점 {stations}개, 관측 {measurements}개, 좌표가 있는 점 {points}개.</translation>
</message>
<message>
<source>{file} is not a total station's file, and only such files can be read together. To combine them with a table, run “Import observations” on the files, and add the table's rows to its result.</source>
<translation>{file}은(는) 토털스테이션 파일이 아닙니다. 여러 파일을 함께 읽는 것은 토털스테이션 파일끼리만 됩니다. 표와 합치려면 파일을 “관측값 가져오기”로 읽은 뒤 그 결과에 표의 행을 덧붙이십시오.</translation>
</message>
<message>
<source>{file} holds no measurements, only coordinates. Give it as CONTROL, or read its points with “Import observations”. For the measurements, export the job from the instrument as raw data.</source>
<translation>{file}에는 관측값이 없고 좌표만 있습니다. CONTROL에 지정하거나 “관측값 가져오기”로 점을 읽으십시오. 관측값이 필요하면 기계에서 작업을 원시 데이터로 내보내십시오.</translation>
</message>
<message>
<source>angle {back}–{station}–{target}</source>
<translation>각 {back}–{station}–{target}</translation>
</message>
<message>
<source>direction {station}–{target}</source>
<translation>방향 {station}–{target}</translation>
</message>
<message>
<source>bearing {station}–{target}</source>
<translation>방위각 {station}–{target}</translation>
</message>
<message>
<source>distance {station}–{target}</source>
<translation>거리 {station}–{target}</translation>
</message>
<message>
<source>zenith angle {station}–{target}</source>
<translation>천정각 {station}–{target}</translation>
</message>
<message>
<source>baseline {station}–{target}</source>
<translation>기선 {station}–{target}</translation>
</message>
<message>
<source>PACKED is not applied, because the table comes from “Import observations”. Write the angles of any rows that you add to it in decimal degrees.</source>
<translation>“관측값 가져오기”로 만든 표이므로 PACKED를 적용하지 않습니다. 이 표에 덧붙이는 행의 각은 십진 도로 적으십시오.</translation>
</message>
<message>
<source>Known points are triangles, and outliers red. The arrow points to grid north.</source>
<translation>삼각형은 기지점, 빨간 선은 이상값입니다. 화살표는 도북을 가리킵니다.</translation>
</message>
<message>
<source>Difference</source>
<translation>차</translation>
</message>
<message>
<source>Side shots</source>
<translation>세부점</translation>
</message>
<message>
<source>Check shots, and other points that lie on a known point or a station</source>
<translation>점검 관측과, 기지점이나 기계점에 겹치는 점</translation>
</message>
<message>
<source>Lies on</source>
<translation>겹치는 점</translation>
</message>
<message>
<source>Verdict</source>
<translation>판정</translation>
</message>
<message>
<source>Observed</source>
<translation>관측값</translation>
</message>
<message>
<source>Residuals of the zenith angles</source>
<translation>천정각의 잔차</translation>
</message>
<message>
<source>Residuals of the baselines, each in its worst component</source>
<translation>기선의 잔차(가장 큰 성분)</translation>
</message>
<message>
<source>Angles, directions, bearings and distances are adjusted on the plane by least squares, with an unknown orientation for each set of directions. In the tables of misclosures, N is the number of sides of a route and n the number of its angles. A misclosure is observed minus known. The angular misclosure is distributed evenly over the angles before the misclosure in position is computed.</source>
<translation>각, 방향, 방위각, 거리를 평면에서 최소제곱 조정하며, 방향 관측은 대회마다 영방향을 미지수로 둡니다. 폐합차 표의 N은 노선의 변 수, n은 각의 수입니다. 폐합차는 관측값에서 기지값을 뺀 것입니다. 위치의 폐합차는 각 폐합차를 모든 각에 고르게 배분한 뒤 구합니다.</translation>
</message>
<message>
<source>This adjustment is in space: slope distances, zenith angles and any baselines are in the same solution as the horizontal angles, with the earth's curvature and refraction in each zenith angle.</source>
<translation>3차원 조정입니다. 사거리, 천정각, 기선을 수평각과 함께 풀며 천정각마다 구차와 기차를 반영합니다.</translation>
</message>
<message>
<source>The heights come from a second adjustment, of the height differences that the zenith angles give. Each is corrected by (1 − k)·D²/2R for curvature and refraction, where D is the horizontal distance, k the coefficient of refraction and R the earth's radius.</source>
<translation>표고는 천정각으로 구한 고저차를 따로 조정하여 얻습니다. 고저차마다 양차 (1 − k)·D²/2R을 보정합니다. D는 수평거리, k는 굴절계수, R은 지구 반지름입니다.</translation>
</message>
<message>
<source>The two faces and the rounds are meaned first, and each mean is weighted by its number of readings.</source>
<translation>정·반 관측과 대회를 먼저 평균하고, 평균값마다 읽은 횟수에 따라 경중률을 줍니다.</translation>
</message>
<message>
<source>Coefficient of refraction</source>
<translation>굴절계수</translation>
</message>
<message>
<source>Distances are reduced to the ellipsoid for their height, and then to the grid by the line scale factor. Directions get the arc-to-chord correction. Bearings are taken as grid bearings already. The reduction to the ellipsoid follows equations 6, 7 and 14 of Kim, Kim, Eo and Kim, “A study on the reduction of the distance on reference ellipsoid to the distance on geoid”. The reductions to the grid follow equations 2.34 and 2.35 of Choi Jae-Hwa, “A Study on the Plane Rectangular Coordinate in Korea”.</source>
<translation>거리는 높이를 보정하여 타원체면으로 환산한 뒤 선 축척계수를 곱하여 평면으로 환산합니다. 방향에는 방향각 보정(t − T)을 합니다. 방위각은 이미 도북 기준인 것으로 봅니다. 타원체면 환산은 김형태 외의 논문 “타원체상 거리의 지오이드면상 거리로의 보정에 관한 연구”의 식 6, 7, 14를, 평면 환산은 최재화의 논문 “우리나라 평면직각좌표에 관한 연구”의 식 2.34, 2.35를 따릅니다.</translation>
</message>
<message>
<source>Height differences from the zenith angles, the worst first</source>
<translation>천정각으로 구한 고저차(잘 맞지 않는 순서)</translation>
</message>
<message>
<source>Reduction of the distances</source>
<translation>거리의 환산</translation>
</message>
<message>
<source>Mean height</source>
<translation>평균 타원체고</translation>
</message>
<message>
<source>Line scale factor</source>
<translation>선 축척계수</translation>
</message>
<message>
<source>listed</source>
<translation>입력값</translation>
</message>
<message>
<source>by zenith angles</source>
<translation>천정각으로 계산</translation>
</message>
<message>
<source>assumed</source>
<translation>가정</translation>
</message>
<message>
<source>Heights for the reductions</source>
<translation>환산에 쓴 높이</translation>
</message>
<message>
<source>Source of the height</source>
<translation>높이의 근거</translation>
</message>
<message>
<source>Reduction of the angles</source>
<translation>각의 환산</translation>
</message>
<message>
<source>For the height of the target</source>
<translation>시준점 높이 보정</translation>
</message>
<message>
<source>On the grid</source>
<translation>평면</translation>
</message>
<message>
<source>Baselines measure ellipsoidal heights, and zenith angles orthometric ones. With no GEOID, the slope of the geoid is not allowed for, which in Korea can be 5 cm in a kilometre. Give a GEOID.</source>
<translation>기선은 타원체고의 차를, 천정각은 표고의 차를 잽니다. GEOID가 없으면 지오이드의 경사를 반영하지 못하며, 우리나라에서는 1 km에 5 cm가 될 수도 있습니다. GEOID를 지정하십시오.</translation>
</message>
<message>
<source>dx east, dy north and dz up</source>
<translation>dx는 동쪽, dy는 북쪽, dz는 위쪽</translation>
</message>
<message>
<source>dx north, dy east and dz up</source>
<translation>dx는 북쪽, dy는 동쪽, dz는 위쪽</translation>
</message>
<message>
<source>With no GRID, the baselines are taken as differences on the local plane, with {axes}. If they are geocentric, as GNSS gives them, the result is wrong: choose a GRID.</source>
<translation>GRID가 없어 기선을 국지 평면의 좌표 차로 봅니다({axes}). GNSS로 얻은 지심 좌표의 차라면 결과가 틀리므로 GRID를 고르십시오.</translation>
</message>
<message>
<source>The angles do not fit as degrees, but they do as gon, of which 400 make a turn. Add (gon) to the header of each column of angles, as in “direction (gon)”.</source>
<translation>각이 도 단위로는 맞지 않고 gon(한 바퀴 400) 단위로는 맞습니다. “방향값 (gon)”처럼 각 열의 머리글마다 (gon)을 붙이십시오.</translation>
</message>
<message>
<source>A foresight may be misspelt: the station before never sights {stations}, but does sight {targets}. If so, correct it, or enter {entries} in SAME_NAMES.</source>
<translation>전시의 점명을 잘못 적은 것 같습니다. 앞 기계점에서 {stations}은(는) 시준하지 않고 {targets}을(를) 시준했습니다. 그렇다면 점명을 고치거나 SAME_NAMES에 {entries}을(를) 입력하십시오.</translation>
</message>
<message>
<source>Adjust a traverse</source>
<translation>트래버스 조정</translation>
</message>
<message>
<source>Adjusts a total station survey by least squares: a traverse, a network of them, an intersection or a resection. Give it the instrument's raw files, or a typed field book of angles, sets of directions, bearings and distances. The two faces and the rounds are meaned and checked, and side shots are computed with their heights and codes. New points need no approximate coordinates. If you choose a grid, distances and directions are first reduced to it.
The misclosures in position of routes and loops are compared with the limits that the public survey regulation (공공측량 작업규정) sets for your class of survey. It sets none for angular misclosures, so in every class these are compared with 20″·√n for n angles, the limit for a first-class traverse in the cadastral survey rules (지적측량 시행규칙, article 14). A blunder or a wrong known point is reported, but nothing is left out automatically.</source>
<translation>토털스테이션 관측을 최소제곱 조정합니다. 트래버스, 다각망, 전방교회, 후방교회를 모두 다룹니다. 기계의 원시 파일을 지정하거나 각, 방향, 방위각, 거리를 적은 야장을 지정하십시오. 정·반 관측과 대회를 평균하고 점검하며, 세부점의 좌표와 표고를 코드와 함께 계산합니다. 신점의 개략 좌표는 필요 없습니다. 좌표계를 고르면 거리와 방향을 먼저 그 평면으로 환산합니다.
노선과 환의 위치 폐합차는 공공측량 작업규정의 등급별 허용범위와 비교합니다. 각 폐합차는 이 규정에 허용범위가 없으므로 등급과 관계없이 지적측량 시행규칙 제14조의 1등도선 허용범위인 20″·√n(n은 각의 수)과 비교합니다. 과대오차나 잘못된 기지점은 찾아서 알리지만 자동으로 제외하지는 않습니다.</translation>
</message>
<message>
<source>Field book or total station's file</source>
<translation>관측 야장 또는 토털스테이션 파일</translation>
</message>
<message>
<source>A raw file of a Sokkia, Leica, Topcon, Nikon, Trimble or Carlson instrument. Or a table with the columns station and target, and any of these observations: angle (with the backsight in back), direction, bearing, distance (horizontal), or slope (with the zenith angle in zenith). To weight a row, give its standard deviations in sd_angle, in arc seconds, and sd_dist, in metres.</source>
<translation>Sokkia, Leica, Topcon, Nikon, Trimble, Carlson 기기의 원시 파일, 또는 기계점과 시준점 열이 있는 표입니다. 표에는 수평각(후시와 함께), 방향값, 방위각, 수평거리, 사거리(천정각과 함께) 가운데 있는 것을 적습니다. 행마다 경중률을 주려면 각표준편차(″)와 거리표준편차(m)를 적습니다.</translation>
</message>
<message>
<source>A table with the columns name, north and east, or an instrument's file of coordinates. For heights and for reductions to a grid, add h_ortho or h_ell; a row may have only a height. A point with a standard deviation in sd_horiz or sd_up, in metres, is weighted instead of fixed. Without known points, the coordinates in the instrument's file are used, or else the network is adjusted as a free network.</source>
<translation>점명, 종선, 횡선 열이 있는 표, 또는 측량기의 좌표 파일입니다. 표고를 구하거나 좌표계로 환산하려면 표고나 타원체고도 적으며, 높이만 있는 행도 됩니다. 수평표준편차나 수직표준편차(m)를 적은 점은 고정하지 않고 경중률을 줍니다. 기지점을 지정하지 않으면 측량기 파일의 좌표를 쓰고, 그것도 없으면 자유망으로 조정합니다.</translation>
</message>
<message>
<source>The plane system that the observations are reduced to. With “None”, the network is computed on a simple plane, with no reductions for height or projection.</source>
<translation>관측값을 이 평면좌표계로 환산합니다. “없음”이면 높이 보정과 투영 보정 없이 평면에서 계산합니다.</translation>
</message>
<message>
<source>Converts orthometric heights to ellipsoidal heights, so that distances can be reduced to the ellipsoid.</source>
<translation>거리를 타원체면으로 환산할 수 있도록 표고를 타원체고로 바꾸는 데 씁니다.</translation>
</message>
<message>
<source>Rough coordinates and heights</source>
<translation>개략 좌표와 높이</translation>
</message>
<message>
<source>Gives the heights of new points, and approximate coordinates for any point that the observations alone would allow in two positions. If there are no known points, the free network is fitted to these coordinates.</source>
<translation>신점의 높이와, 관측만으로는 위치가 두 곳으로 나오는 점의 개략 좌표를 적은 표입니다. 기지점이 없으면 자유망을 이 좌표에 맞춥니다.</translation>
</message>
<message>
<source>Kind of adjustment</source>
<translation>조정 방법</translation>
</message>
<message>
<source>On the plane, the heights come from a second adjustment, as the regulation has it. In space, slope distances, zenith angles and directions are adjusted together, which suits steep and plumb sights and GNSS baselines.</source>
<translation>평면 조정은 작업규정대로 표고를 따로 조정합니다. 3차원 조정은 사거리, 천정각, 방향을 함께 조정하므로 급경사·연직 시준이나 GNSS 기선이 있을 때 알맞습니다.</translation>
</message>
<message>
<source>On the plane, then the heights</source>
<translation>평면 조정 후 표고 조정</translation>
</message>
<message>
<source>In space (3D)</source>
<translation>3차원 조정</translation>
</message>
<message>
<source>GNSS vectors to adjust together with the field book, in space. The table is that of “Adjust a network”.</source>
<translation>야장과 함께 3차원으로 조정할 GNSS 기선입니다. 표의 형식은 “망조정”과 같습니다.</translation>
</message>
<message>
<source>Joins two names of one point, as when a loop closes on K1 as K1A: write K1=K1A. Separate entries by commas.</source>
<translation>한 점에 붙은 두 점명을 합칩니다. K1에서 출발한 환이 K1A라는 이름으로 폐합했다면 K1=K1A라고 적습니다. 여러 항목은 쉼표로 구분합니다.</translation>
</message>
<message>
<source>The standard deviation of an angle, a direction or a bearing that has no sd_angle. A bearing without sd_angle is held fixed instead if it goes to a reference mark: an unknown point that is sighted from one station, with no distance, and never occupied.</source>
<translation>각표준편차가 없는 각, 방향, 방위각에 쓰는 표준편차입니다. 다만 방위표(한 기계점에서 거리 없이 시준만 하고 기계를 세우지 않은 미지점)로 향하는 방위각은 각표준편차가 없으면 고정합니다.</translation>
</message>
<message>
<source>Angular error (″)</source>
<translation>각 표준편차(″)</translation>
</message>
<message>
<source>Used for distances without sd_dist. The standard deviation is the constant error (mm) plus the proportional error (ppm of the distance).</source>
<translation>거리표준편차가 없는 거리에 씁니다. 표준편차는 상수 오차(mm)에 거리에 비례하는 오차(ppm)를 더한 값입니다.</translation>
</message>
<message>
<source>The standard deviation of the instrument's height minus the target's, as they are taped.</source>
<translation>줄자로 잰 기계고에서 시준고를 뺀 값의 표준편차입니다.</translation>
</message>
<message>
<source>Error of the taped heights (mm)</source>
<translation>기계고·시준고의 오차(mm)</translation>
</message>
<message>
<source>The orthometric height of the site. It is used to reduce the distances if no point has a height.</source>
<translation>현장의 표고입니다. 높이가 있는 점이 하나도 없을 때 거리 환산에 씁니다.</translation>
</message>
<message>
<source>Height of the site (m)</source>
<translation>현장의 표고(m)</translation>
</message>
<message>
<source>Corrects zenith angles for refraction; 0.13 is usual on long lines. Refraction cancels out on a line that is measured from both ends. With 1, the earth is taken as flat.</source>
<translation>천정각의 대기 굴절을 보정합니다. 긴 변에서는 보통 0.13입니다. 양쪽에서 관측한 변에서는 굴절의 영향이 상쇄됩니다. 1로 두면 지구를 평면으로 봅니다.</translation>
</message>
<message>
<source>Stations and side shots, with coordinates, heights, standard deviations and codes.</source>
<translation>기계점과 세부점의 좌표, 표고, 표준편차, 코드입니다.</translation>
</message>
<message>
<source>The result sheet (성과표) and the accuracy form (정확도 관리표), with the columns of annexes 41 and 3 of the public survey regulation.</source>
<translation>공공측량 작업규정 별표 41과 별표 3의 항목에 따른 성과표와 정확도 관리표입니다.</translation>
</message>
<message>
<source>The misclosures would then be: {rows}.</source>
<translation>합쳤을 때의 폐합차: {rows}.</translation>
</message>
<message>
<source>The traverse seems to close on a point under another name: {rows}. As booked these are different points, so the closure is not used. To join them, enter “{entries}” in SAME_NAMES.</source>
<translation>트래버스가 같은 점에 다른 점명으로 폐합한 것 같습니다: {rows}. 야장대로는 서로 다른 점이므로 이 폐합은 조정에 쓰이지 않습니다. 합치려면 SAME_NAMES에 “{entries}”을(를) 입력하십시오.</translation>
</message>
<message>
<source>These foresights lie on the next station but have another name, so they are probably misspelt: {rows}. Correct them, or enter “{entries}” in SAME_NAMES.</source>
<translation>다음 전시는 다음 기계점과 위치가 같은데 점명이 달라 잘못 적은 것으로 보입니다: {rows}. 점명을 고치거나 SAME_NAMES에 “{entries}”을(를) 입력하십시오.</translation>
</message>
<message>
<source>These shots lie on a known point or a station, and are taken as check shots: {rows}. They are not used in the adjustment.</source>
<translation>다음 관측은 기지점이나 기계점과 위치가 같아 점검 관측으로 봅니다: {rows}. 조정에는 쓰지 않습니다.</translation>
</message>
<message>
<source>These check shots miss their point by more than {mm:.0f} mm: {rows}. Check the set-up, the backsight and the height of the target.</source>
<translation>다음 점검 관측은 해당 점에서 {mm:.0f} mm 넘게 벗어납니다: {rows}. 기계 설치, 후시, 시준고를 확인하십시오.</translation>
</message>
<message>
<source>Angles with no stated error are weighted by {seconds:g}″.</source>
<translation>표준편차가 없는 각은 {seconds:g}″로 경중률을 줍니다.</translation>
</message>
<message>
<source>Distances with no stated error are weighted by {mm:g} mm + {ppm:g} ppm.</source>
<translation>표준편차가 없는 거리는 {mm:g} mm + {ppm:g} ppm으로 경중률을 줍니다.</translation>
</message>
<message>
<source>The stations are not on a GNSS datum, so their positions are shifted to WGS 84, with an accuracy of about 1 m. Their h_ell is taken as a GNSS height.</source>
<translation>측점이 GNSS 측지계 기준이 아니어서 위치를 WGS 84로 변환합니다. 변환 정확도는 약 1 m이며, 타원체고는 GNSS 높이로 봅니다.</translation>
</message>
<message>
<source>its two heights differ by more than any geoid height</source>
<translation>타원체고와 표고의 차이가 지오이드고로 보기에는 너무 큽니다</translation>
</message>
<message>
<source>In {table}, the latitude, longitude or height of these points differs from their geocentric coordinates: {rows}. The geocentric coordinates are used.</source>
<translation>{table}에서 다음 점의 경위도나 타원체고가 지심좌표와 맞지 않습니다: {rows}. 계산에는 지심좌표를 씁니다.</translation>
</message>
<message>
<source>In {table}, the geocentric coordinates of a held station disagree with its latitude, longitude or height: {rows}. If the latitude, longitude and height are right, empty the station's three geocentric cells. If the geocentric coordinates are right, correct the other values, or choose the geocentric X column in {parameter}.</source>
<translation>{table}에서 고정점의 지심좌표가 경위도나 타원체고와 맞지 않습니다: {rows}. 경위도와 타원체고가 맞다면 그 점의 지심좌표 세 칸을 비우십시오. 지심좌표가 맞다면 경위도와 타원체고를 고치거나 {parameter}에 지심 X 열을 지정하십시오.</translation>
</message>
<message>
<source>Solution</source>
<translation>해의 종류</translation>
</message>
<message>
<source>Import baselines</source>
<translation>기선 가져오기</translation>
</message>
<message>
<source>Imports the baselines from your GNSS processing software, as stations and baselines with covariances, ready for “Adjust a network” and “Reduce baselines”. It reads Trimble data exchange (TDEF), GVX, Leica SKI-ASCII and RTKLIB .pos files, and recognises the format from the content.
From a static RTKLIB solution it takes the last fixed epoch, and from a kinematic one the mean of the fixed epochs. Trimble vectors must be exported mark to mark.</source>
<translation>기선해석 프로그램의 결과를 가져와 “망조정”과 “기선 거리 환산”에 바로 쓸 수 있는 측점과 기선(공분산 포함)을 만듭니다. Trimble 데이터 교환 파일(TDEF), GVX, Leica SKI-ASCII, RTKLIB .pos 파일을 읽으며, 형식은 내용으로 판별합니다.
RTKLIB 정지측위 해는 마지막 Fix 에포크를, 이동측위 해는 Fix 에포크의 평균을 씁니다. Trimble 벡터는 표석 간 벡터로 내보낸 것이어야 합니다.</translation>
</message>
<message>
<source>Baseline files</source>
<translation>기선 파일</translation>
</message>
<message>
<source>One or more .asc, .gvx or .pos files.</source>
<translation>하나 이상의 .asc, .gvx 또는 .pos 파일입니다.</translation>
</message>
<message>
<source>Each station once, with the position that the files give it.</source>
<translation>측점마다 한 행이며, 위치는 파일에 적힌 값입니다.</translation>
</message>
<message>
<source>Vectors in metres, and covariances in square metres.</source>
<translation>벡터(m)와 공분산(m²)입니다.</translation>
</message>
<message>
<source>No file was given. Choose one or more in INPUT.</source>
<translation>파일이 없습니다. INPUT에서 하나 이상 선택하십시오.</translation>
</message>
<message>
<source>Without BASELINES, every pair of stations is computed, which is possible only for up to {limit} stations. List the lines you need in BASELINES.</source>
<translation>BASELINES를 지정하지 않으면 모든 측점 쌍을 계산하는데, 이는 측점 {limit}점까지만 가능합니다. 필요한 기선을 BASELINES에 지정하십시오.</translation>
</message>
<message>
<source>Without orthometric heights, the distances on the geoid stay empty for: {rows}. Give h_ortho or a GEOID that covers them.</source>
<translation>표고가 없어 지오이드면상 거리를 비워 둔 기선: {rows}. 표고 열이나 그 지역을 덮는 GEOID 래스터를 지정하십시오.</translation>
</message>
<message>
<source>The geoid height h_ell − h_ortho changes more along these lines than the slope of the geoid can explain: {rows}. A height at one end is wrong or out of date. Check the heights of both stations.</source>
<translation>다음 기선은 양 끝의 지오이드고(타원체고 − 표고) 차이가 지오이드 경사로 설명되지 않을 만큼 큽니다: {rows}. 어느 한 높이가 틀렸거나 옛 성과이므로 두 측점의 높이를 확인하십시오.</translation>
</message>
<message>
<source>These observed baselines differ by over 10 m from the values computed from the stations' coordinates: {rows}. Check the station names, and that from and to are not swapped.</source>
<translation>다음 기선은 관측값이 측점 좌표로 구한 값과 10 m 넘게 다릅니다: {rows}. 점명이 맞는지, 시점과 종점이 뒤바뀌지 않았는지 확인하십시오.</translation>
</message>
<message>
<source>A baseline needs two usable stations, and there is only one. Add another.</source>
<translation>기선에는 측점이 둘 필요한데 쓸 수 있는 측점이 하나뿐입니다. 측점을 추가하십시오.</translation>
</message>
<message>
<source>the slope distance must be above zero</source>
<translation>경사거리는 0보다 커야 합니다</translation>
</message>
<message>
<source>the slope distance is shorter than the height difference</source>
<translation>경사거리가 높이 차보다 짧습니다</translation>
</message>
<message>
<source>Reduce baselines</source>
<translation>기선 거리 환산</translation>
</message>
<message>
<source>Reduces GNSS baselines to distances on the WGS 84 ellipsoid, on the geoid and on the Bessel ellipsoid. It also gives the rigorous geodesic, and the correction from WGS 84 to the geoid in ppm. If you choose a grid, it adds the grid distance, bearing, line scale factor and arc-to-chord correction.
A line's length is taken from its vector (dx, dy, dz) if it has one, otherwise from its slope distance, and otherwise from the stations' coordinates. If you give no baselines, every pair of stations is computed, for up to 300 stations. Distances on the geoid need orthometric heights (h_ortho) or a geoid raster.</source>
<translation>GNSS 기선을 WGS 84 타원체면, 지오이드면, 베셀 타원체면상 거리로 환산합니다. 엄밀한 측지선 길이와, WGS 84 타원체면에서 지오이드면으로의 보정량(ppm)도 구합니다. 평면좌표계를 고르면 평면거리, 방향각, 선 축척계수, 방향각 보정(t − T)을 추가합니다.
기선 길이는 벡터(dx, dy, dz)로 구하고, 벡터가 없으면 경사거리로, 그것도 없으면 측점 좌표로 구합니다. 기선을 지정하지 않으면 모든 측점 쌍을 계산합니다(측점 300점까지). 지오이드면상 거리에는 표고나 지오이드 래스터가 필요합니다.</translation>
</message>
<message>
<source>A table with the columns from and to. The vector (dx, dy, dz) or the slope distance (slope) is optional. If you give no table, every pair of stations is computed.</source>
<translation>시점(from)과 종점(to) 열이 있는 표입니다. 벡터(dx, dy, dz)나 경사거리는 없어도 됩니다. 비워 두면 모든 측점 쌍을 계산합니다.</translation>
</message>
<message>
<source>Gives orthometric heights to stations that have none.</source>
<translation>표고가 없는 측점의 표고를 구하는 데 씁니다.</translation>
</message>
<message>
<source>A plane system for grid distances and bearings.</source>
<translation>평면거리와 방향각을 구할 평면좌표계입니다.</translation>
</message>
<message>
<source>Reduce to a grid</source>
<translation>평면거리를 구할 좌표계</translation>
</message>
<message>
<source>Reduced baselines</source>
<translation>환산한 기선</translation>
</message>
<message>
<source>A line for each baseline, with its distances.</source>
<translation>기선마다 선 하나를 그리고 환산한 거리를 속성으로 담습니다.</translation>
</message>
<message>
<source>1: sea level, Bessel's radius</source>
<translation>1: 평균해수면, 베셀 반경</translation>
</message>
<message>
<source>2: on the WGS 84 ellipsoid</source>
<translation>2: WGS 84 타원체면</translation>
</message>
<message>
<source>3: on the geoid</source>
<translation>3: 지오이드면</translation>
</message>
<message>
<source>4: sea level, WGS 84's radius</source>
<translation>4: 평균해수면, WGS 84 반경</translation>
</message>
<message>
<source>On Bessel</source>
<translation>베셀면</translation>
</message>
<message>
<source>Geodesic</source>
<translation>측지선</translation>
</message>
<message>
<source>Geodetic azimuth</source>
<translation>측지방위각</translation>
</message>
<message>
<source>Mean geoid height</source>
<translation>평균 지오이드고</translation>
</message>
<message>
<source>Correction</source>
<translation>보정량</translation>
</message>
<message>
<source>Grid bearing</source>
<translation>방향각</translation>
</message>
<message>
<source>Arc to chord, t − T</source>
<translation>방향각 보정, t − T</translation>
</message>
<message>
<source>How much longer each distance is than the one on WGS 84, in metres, for the first lines.</source>
<translation>각 거리가 WGS 84면상 거리보다 얼마나 긴지(m)를 처음 몇 기선에 대해 나타냅니다.</translation>
</message>
<message>
<source>The four cases</source>
<translation>네 가지 기준면의 거리</translation>
</message>
<message>
<source>Ellipsoids and the correction to the geoid</source>
<translation>타원체면상 거리와 지오이드면 보정</translation>
</message>
<message>
<source>A slope distance l between heights h₁ and h₂ gives the chord l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))] and the arc 2R arcsin(l₀/2R), where R = √(MN) is the radius of curvature at the mean latitude. The formulas and the four cases are from Kim, Kim, Eo and Kim, “A study on the reduction of the distance on reference ellipsoid to the distance on geoid”. Case 1 uses orthometric heights and Bessel's R. Case 2 uses ellipsoidal heights and WGS 84's R. Case 3 uses orthometric heights and WGS 84's R plus the mean geoid height. Case 4 uses orthometric heights and WGS 84's R. The distance on Bessel uses heights above Bessel, computed by the national datum shift (EPSG:5189). The correction is the difference of case 3 from case 2, in ppm.</source>
<translation>높이 h₁, h₂ 사이의 경사거리 l에서 현 l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))]과 호 2R arcsin(l₀/2R)을 구하며, R = √(MN)은 평균 위도의 곡률반경입니다. 식과 네 가지 경우는 김형태·김용일·어양담·김창재의 논문 “타원체상 거리의 지오이드면상 거리로의 보정에 관한 연구”를 따릅니다. 경우 1은 표고와 베셀의 R, 경우 2는 타원체고와 WGS 84의 R을 씁니다. 경우 3은 표고와 WGS 84의 R에 평균 지오이드고를 더한 값, 경우 4는 표고와 WGS 84의 R을 씁니다. 베셀면상 거리는 국가 변환계수(EPSG:5189)로 구한 베셀 타원체고를 씁니다. 보정량은 경우 2에 대한 경우 3의 차이(ppm)입니다.</translation>
</message>
<message>
<source>Geocentric X</source>
<translation>지심 X</translation>
</message>
<message>
<source>Geocentric Y</source>
<translation>지심 Y</translation>
</message>
<message>
<source>Geocentric Z</source>
<translation>지심 Z</translation>
</message>
<message>
<source>A table with each station's name, and either x_ecef, y_ecef and z_ecef or lat, lon and h_ell. The orthometric height h_ortho is optional.</source>
<translation>점명과 함께 지심X·Y·Z 또는 위도·경도·타원체고가 있는 표입니다. 표고는 없어도 됩니다.</translation>
</message>
<message>
<source>For stations without geocentric coordinates. By default the layer's CRS, or KGD2002 for a table.</source>
<translation>지심좌표가 없는 측점에 씁니다. 기본값은 레이어의 좌표계이고, 표는 세계측지계입니다.</translation>
</message>
<message>
<source>{table} has no height column, so Z is taken as the ellipsoidal height.</source>
<translation>{table}에 높이 열이 없어 Z를 타원체고로 봅니다.</translation>
</message>
<message>
<source>it has no ellipsoidal height</source>
<translation>타원체고가 없습니다</translation>
</message>
<message>
<source>The listed h_ortho of these stations differs from the height computed from h_ell and the geoid: {rows}. The listed value is used. If it is out of date, empty the cell.</source>
<translation>다음 측점은 표에 적힌 표고가 타원체고와 지오이드로 구한 표고와 다릅니다: {rows}. 적힌 표고를 그대로 씁니다. 옛 성과라면 그 칸을 비우십시오.</translation>
</message>
<message>
<source>These stations are taken as having no coordinates: {rows}.</source>
<translation>좌표가 없는 것으로 처리한 측점: {rows}.</translation>
</message>
<message>
<source>the station is unusable ({reason})</source>
<translation>쓸 수 없는 측점입니다({reason})</translation>
</message>
<message>
<source>unknown station; it is not in {table}</source>
<translation>{table}에 없는 측점입니다</translation>
</message>
<message>
<source>it is far outside Korea</source>
<translation>우리나라에서 멀리 벗어나 있습니다</translation>
</message>
<message>
<source>The sheet lists 1910s longitudes (EPSG:5132), which are 10.405″ smaller than those of Korean 1985. The check allows for this difference.</source>
<translation>성과표의 경도는 Korean 1985보다 10.405″ 작은 1910년대 경도(EPSG:5132)입니다. 이 차이를 반영하여 점검합니다.</translation>
</message>
<message>
<source>Outliers beyond {tolerance:g} m: {rows}.</source>
<translation>{tolerance:g} m를 넘는 이상값: {rows}.</translation>
</message>
<message>
<source>Check a result sheet</source>
<translation>성과표 점검</translation>
</message>
<message>
<source>Use this to find mistakes in a result sheet that lists both latitude and longitude and plane coordinates. It computes the plane coordinates from the latitude and longitude, and gives the differences, listed minus computed.
A point whose difference exceeds the tolerance is an outlier. If a common mistake explains the difference, the cause is named: a wrong origin, swapped axes, a missing 10.405″ correction to the longitude, a different false northing, or a lost minus sign.</source>
<translation>경위도와 평면직각좌표가 함께 적힌 성과표에서 오류를 찾을 때 씁니다. 경위도로 평면좌표를 계산하여 차이(성과 − 계산)를 구합니다.
차이가 허용오차를 넘는 점은 이상값입니다. 흔한 실수(투영원점 오류, 종선·횡선 뒤바뀜, 경도 보정 10.405″ 누락, 다른 종선 가산값, 음의 부호 누락)로 설명되면 그 원인을 알려 줍니다.</translation>
</message>
<message>
<source>Result sheet</source>
<translation>성과표</translation>
</message>
<message>
<source>A table with both geographic and plane coordinates.</source>
<translation>경위도와 평면직각좌표가 모두 있는 표입니다.</translation>
</message>
<message>
<source>Plane system</source>
<translation>평면좌표계</translation>
</message>
<message>
<source>The system of the listed plane coordinates.</source>
<translation>성과표에 적힌 평면직각좌표의 좌표계입니다.</translation>
</message>
<message>
<source>Automatic uses the datum of the plane system. If most rows prove to have the longitudes of the 1910s survey (EPSG:5132), it uses that datum instead.</source>
<translation>자동은 평면좌표계와 같은 측지계를 씁니다. 대부분의 행이 1910년대 경도(EPSG:5132)로 적혀 있으면 그 측지계를 씁니다.</translation>
</message>
<message>
<source>Tolerance (m)</source>
<translation>허용오차(m)</translation>
</message>
<message>
<source>The largest horizontal difference that passes.</source>
<translation>허용하는 수평 차이의 최댓값입니다.</translation>
</message>
<message>
<source>Checked points</source>
<translation>점검한 점</translation>
</message>
<message>
<source>Each point with its differences and likely cause.</source>
<translation>점마다 차이와 추정 원인이 붙습니다.</translation>
</message>
<message>
<source>Number of outliers</source>
<translation>이상값 수</translation>
</message>
<message>
<source>{system} is not a plane system. In SOURCE, choose the system of the sheet's plane coordinates.</source>
<translation>{system}은(는) 평면좌표계가 아닙니다. SOURCE에서 성과표에 적힌 평면좌표의 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>Latitude and longitude are on {datum}.</source>
<translation>경위도의 측지계: {datum}.</translation>
</message>
<message>
<source>Likely cause</source>
<translation>추정 원인</translation>
</message>
<message>
<source>Without outliers (m)</source>
<translation>이상값 제외(m)</translation>
</message>
<message>
<source>North</source>
<translation>종선</translation>
</message>
<message>
<source>East</source>
<translation>횡선</translation>
</message>
<message>
<source>Mean</source>
<translation>평균</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>표준편차</translation>
</message>
<message>
<source>Largest</source>
<translation>최대</translation>
</message>
<message>
<source>Differences, outliers first</source>
<translation>차이(이상값 먼저)</translation>
</message>
<message>
<source>Points</source>
<translation>점</translation>
</message>
<message>
<source>The arrows show listed minus computed coordinates. The arrows of outliers are red, and may be drawn shorter than to scale.</source>
<translation>화살표는 성과에서 계산값을 뺀 차이입니다. 이상값의 화살표는 빨간색이며, 축척보다 짧게 그렸을 수 있습니다.</translation>
</message>
<message>
<source>Each latitude and longitude is projected in the row's own zone, and compared with the listed plane coordinates.</source>
<translation>각 경위도를 그 행의 투영원점으로 투영하여 성과표의 평면직각좌표와 비교합니다.</translation>
</message>
<message>
<source>Astronomic latitude</source>
<translation>천문위도</translation>
</message>
<message>
<source>Astronomic longitude</source>
<translation>천문경도</translation>
</message>
<message>
<source>Import a table</source>
<translation>표 가져오기</translation>
</message>
<message>
<source>Turns a CSV, text or Excel file into a clean table, with numbers stored as numbers. It handles the CP949 and UTF-16 encodings, title and unit rows, thousands marks, ditto marks and #N/A, and keeps identifiers such as 001 as text.
The other tools read tables the same way, so you need not import a file first. Use this tool to see how a file is read, or to choose its encoding, decimal mark or sheet yourself.</source>
<translation>CSV, 텍스트, 엑셀 파일을 정리된 표로 바꾸고 숫자는 숫자 형식으로 저장합니다. CP949와 UTF-16 인코딩, 제목·단위 행, 천 단위 구분 기호, 〃 표시, #N/A를 처리하며 001 같은 번호는 문자로 둡니다.
다른 도구도 같은 방식으로 표를 읽으므로 미리 가져올 필요는 없습니다. 파일이 어떻게 읽히는지 확인하거나 인코딩, 소수점 기호, 시트를 직접 지정할 때 쓰십시오.</translation>
</message>
<message>
<source>A CSV, text or Excel file, or a shapefile.</source>
<translation>CSV, 텍스트, 엑셀 파일 또는 셰이프파일입니다.</translation>
</message>
<message>
<source>Table file</source>
<translation>표 파일</translation>
</message>
<message>
<source>Automatic</source>
<translation>자동</translation>
</message>
<message>
<source>Encoding</source>
<translation>인코딩</translation>
</message>
<message>
<source>Set it only if the text comes out garbled.</source>
<translation>글자가 깨질 때만 지정하십시오.</translation>
</message>
<message>
<source>Set it if the file does not show whether the comma in a number such as 1,234 separates thousands or decimals.</source>
<translation>1,234 같은 수의 쉼표가 천 단위 구분인지 소수점인지 파일만으로 알 수 없을 때 지정하십시오.</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>소수점 기호</translation>
</message>
<message>
<source>Sheet</source>
<translation>시트</translation>
</message>
<message>
<source>The sheet of a workbook. Empty takes the first.</source>
<translation>통합 문서의 시트입니다. 비워 두면 첫 시트입니다.</translation>
</message>
<message>
<source>If this is not ticked, latitudes and longitudes stay as they are written.</source>
<translation>끄면 경위도를 적힌 그대로 둡니다.</translation>
</message>
<message>
<source>Convert latitudes and longitudes to decimal degrees</source>
<translation>경위도를 십진 도로 변환</translation>
</message>
<message>
<source>Table</source>
<translation>표</translation>
</message>
<message>
<source>The rows of the file, cleaned, with numbers stored as numbers.</source>
<translation>파일의 행을 정리하고 숫자를 숫자 형식으로 저장한 표입니다.</translation>
</message>
<message>
<source>CELLS is empty, because the positions do not come from grid codes. If the table has a column of them, choose it in POINT_NO_FIELD.</source>
<translation>위치를 격자 코드에서 읽지 않았으므로 CELLS는 비어 있습니다. 표에 격자 코드 열이 있으면 POINT_NO_FIELD에서 고르십시오.</translation>
</message>
<message>
<source>SOURCE is ignored, because national point numbers and grid codes are always in EPSG:5179.</source>
<translation>국가지점번호와 격자 코드는 언제나 EPSG:5179이므로 SOURCE는 쓰지 않습니다.</translation>
</message>
<message>
<source>Reproject points</source>
<translation>점 좌표 변환</translation>
</message>
<message>
<source>Converts a list or layer of points between Korean coordinate systems, or any other CRS. The coordinates may be in the geometry or in columns, and angles may be in decimal degrees or in degrees, minutes and seconds. A column of national point numbers or grid codes (국가격자) can also give the positions.
The result has the columns lat and lon. If the target is a plane system, it also has north, east, zone, gamma (meridian convergence) and scale. With “All zones” as the source, each row's zone is read from a column. With “All zones” as the target, each point is converted to the zone it lies in.
Between Bessel and KGD2002 the national datum shift is good to about 1 m. The log lists every step of the conversion.</source>
<translation>삼각점 같은 점 목록이나 레이어를 우리나라 좌표계 또는 그 밖의 좌표계 사이에서 변환합니다. 좌표는 도형에 있어도 열에 있어도 되고, 각도는 십진 도와 도분초 모두 됩니다. 국가지점번호나 국가격자 코드 열도 위치로 읽습니다.
결과에는 위도(lat)와 경도(lon) 열이 추가됩니다. 대상이 평면좌표계이면 종선(north), 횡선(east), 투영원점(zone), 자오선수차(gamma), 축척계수(scale) 열도 추가됩니다. “원점 자동 선택”을 원본으로 고르면 각 행의 구역(투영원점)을 열에서 읽고, 대상으로 고르면 각 점을 그 점이 속한 구역으로 변환합니다.
동경측지계(베셀)와 세계측지계 사이의 국가 변환계수는 정확도가 약 1 m입니다. 변환의 모든 단계가 로그에 남습니다.</translation>
</message>
<message>
<source>A point layer, or a CSV, text or Excel table.</source>
<translation>점 레이어, 또는 CSV·텍스트·엑셀 표입니다.</translation>
</message>
<message>
<source>Add degrees, minutes and seconds</source>
<translation>도분초 열 추가</translation>
</message>
<message>
<source>Adds lat_dms and lon_dms as text.</source>
<translation>lat_dms와 lon_dms를 문자로 추가합니다.</translation>
</message>
<message>
<source>Add the national point number</source>
<translation>국가지점번호 열 추가</translation>
</message>
<message>
<source>Adds point_no, such as 다사52414090.</source>
<translation>다사52414090과 같은 point_no를 추가합니다.</translation>
</message>
<message>
<source>Add the map sheet</source>
<translation>도엽번호 열 추가</translation>
</message>
<message>
<source>Adds the column sheet, with the number of the 1:5,000 map sheet that the point lies on.</source>
<translation>점이 속한 1:5,000 도엽의 번호를 sheet 열에 추가합니다.</translation>
</message>
<message>
<source>Cell size of eight-digit codes</source>
<translation>여덟 자리 코드의 격자 크기</translation>
</message>
<message>
<source>A code of eight digits is as a rule a national point number, which names a 10 m cell. Some statistics use it for the south-west corner of a larger cell.</source>
<translation>여덟 자리 코드는 보통 10 m 격자를 가리키는 국가지점번호입니다. 일부 통계는 더 큰 격자의 남서쪽 모서리를 이 형식으로 적습니다.</translation>
</message>
<message>
<source>Reprojected points</source>
<translation>좌표 변환한 점</translation>
</message>
<message>
<source>The input's columns with the new coordinates.</source>
<translation>입력 자료의 열에 변환한 좌표를 추가한 결과입니다.</translation>
</message>
<message>
<source>For a table of grid codes: the cell of each row as a polygon, with the input's columns.</source>
<translation>격자 코드 표일 때, 각 행의 격자를 입력의 열과 함께 폴리곤으로 만듭니다.</translation>
</message>
<message>
<source>Grid cells</source>
<translation>격자 폴리곤</translation>
</message>
<message>
<source>there is no such place in {system}</source>
<translation>{system}에 있을 수 없는 위치입니다</translation>
</message>
<message>
<source>Deflection ξ</source>
<translation>연직선편차 ξ</translation>
</message>
<message>
<source>Deflection η</source>
<translation>연직선편차 η</translation>
</message>
<message>
<source>Laplace correction</source>
<translation>라플라스 보정</translation>
</message>
<message>
<source>Laplace misclosure</source>
<translation>라플라스 폐합차</translation>
</message>
<message>
<source>Deflection along the azimuth</source>
<translation>방위각 방향의 편차</translation>
</message>
<message>
<source>Compute deflections of the vertical</source>
<translation>연직선편차 계산</translation>
</message>
<message>
<source>Computes the deflection of the vertical at stations that have both an astronomic position (Φ, Λ) and a geodetic position (φ, λ). It gives the north component xi = Φ − φ, the east component eta = (Λ − λ) cos φ and the Laplace correction η tan φ, all in arc seconds. If a station has an azimuth, the component along that azimuth is added. If it has both an astronomic and a geodetic azimuth, the Laplace misclosure is added too.
Deflections depend on the datum of the geodetic positions. On Bessel, eta is 8.4″ larger with the longitudes of the 1910s survey than with the corrected longitudes (Korean 1985).</source>
<translation>천문경위도(Φ, Λ)와 측지경위도(φ, λ)가 모두 있는 관측점의 연직선편차를 계산합니다. 남북 성분 xi = Φ − φ, 동서 성분 eta = (Λ − λ) cos φ, 라플라스 보정 η tan φ를 초 단위로 구합니다. 방위각이 있으면 그 방향의 성분을, 천문방위각과 측지방위각이 모두 있으면 라플라스 폐합차도 구합니다.
연직선편차는 측지경위도의 측지계에 따라 달라집니다. 베셀에서는 1910년대 경도로 구한 eta가 보정한 경도(Korean 1985)로 구한 값보다 8.4″ 큽니다.</translation>
</message>
<message>
<source>Astronomic stations</source>
<translation>천문 관측점</translation>
</message>
<message>
<source>Stations with a geodetic position and the astronomic latitude and longitude (astro_lat, astro_lon). The astronomic and geodetic azimuths (astro_az, geod_az) are optional.</source>
<translation>측지경위도와 천문위도·천문경도가 있는 관측점입니다. 천문방위각과 측지방위각은 없어도 됩니다.</translation>
</message>
<message>
<source>Deflections</source>
<translation>연직선편차</translation>
</message>
<message>
<source>Each station with its deflection, ready for “Fit a geoid”.</source>
<translation>“지오이드 결정”에 바로 쓸 수 있는 관측점별 연직선편차입니다.</translation>
</message>
<message>
<source>The geoid refers to the ellipsoid {ellipsoid}, so h_ell is taken as a height above that ellipsoid. If h_ell comes from GNSS, every result is about 85 m wrong; use a geoid on KGD2002 instead.</source>
<translation>지오이드가 {ellipsoid} 타원체 기준이므로 타원체고도 그 타원체 기준으로 봅니다. GNSS로 얻은 타원체고라면 모든 결과가 약 85 m 틀리므로 세계측지계 기준의 지오이드를 쓰십시오.</translation>
</message>
<message>
<source>Convert heights</source>
<translation>높이 변환</translation>
</message>
<message>
<source>Converts ellipsoidal (GNSS) heights h to orthometric heights H, or back, by H = h − N. The geoid height N is interpolated bilinearly from a geoid raster. The height is read from a column. If there is no height column, the geometry's Z is read, and is converted too.
A point outside the geoid raster is rejected. A relative geoid, whose level is arbitrary, cannot be used. A geoid on Bessel cannot be used with GNSS heights.</source>
<translation>타원체고(GNSS 높이) h와 표고 H를 H = h − N으로 서로 변환합니다. 지오이드고 N은 지오이드 래스터에서 쌍선형 보간합니다. 높이는 열에서 읽고, 높이 열이 없으면 도형의 Z를 읽어 Z도 함께 변환합니다.
지오이드 래스터 밖의 점은 제외됩니다. 높이 기준이 임의인 상대 지오이드는 쓸 수 없습니다. 베셀 기준의 지오이드는 GNSS 높이에 쓸 수 없습니다.</translation>
</message>
<message>
<source>Points with an ellipsoidal height (h_ell), an orthometric height (h_ortho) or a Z value.</source>
<translation>타원체고, 표고 또는 Z 값이 있는 점입니다.</translation>
</message>
<message>
<source>A geoid raster, such as KNGeoid from “Import a geoid grid”.</source>
<translation>“지오이드 격자 가져오기”로 만든 KNGeoid 같은 지오이드 래스터입니다.</translation>
</message>
<message>
<source>Ellipsoidal to orthometric</source>
<translation>타원체고 → 표고</translation>
</message>
<message>
<source>Orthometric to ellipsoidal</source>
<translation>표고 → 타원체고</translation>
</message>
<message>
<source>Automatic converts ellipsoidal heights to orthometric ones. If the table has only orthometric heights, it converts the other way.</source>
<translation>자동은 타원체고를 표고로 변환합니다. 표에 표고만 있으면 반대로 변환합니다.</translation>
</message>
<message>
<source>Direction</source>
<translation>변환 방향</translation>
</message>
<message>
<source>Converted heights</source>
<translation>변환된 높이</translation>
</message>
<message>
<source>Each point with geoid, h_ell and h_ortho.</source>
<translation>점마다 지오이드고(geoid), 타원체고(h_ell), 표고(h_ortho)가 붙습니다.</translation>
</message>
<message>
<source>it has no height</source>
<translation>높이가 없습니다</translation>
</message>
<message>
<source>The geoid is on {datum}, with a polynomial of degree {degree}.</source>
<translation>지오이드의 측지계는 {datum}이고 다항식은 {degree}차입니다.</translation>
</message>
<message>
<source>Relative: the shape is fitted, and the level is arbitrary</source>
<translation>상대 지오이드: 형상만 결정되고 높이 기준은 임의임</translation>
</message>
<message>
<source>ORIGIN_HEIGHT is ignored, because the levelled points set the level.</source>
<translation>GNSS/수준점이 높이 기준을 정하므로 ORIGIN_HEIGHT 값은 무시합니다.</translation>
</message>
<message>
<source>These stations disagree with the others, but are still used in the fit: {rows}. Check them, or exclude them with FILTER.</source>
<translation>다음 관측점은 다른 관측점과 맞지 않지만 계산에 포함했습니다: {rows}. 값을 확인하거나 FILTER로 제외하십시오.</translation>
</message>
<message>
<source>Fit a geoid</source>
<translation>지오이드 결정</translation>
</message>
<message>
<source>Makes a geoid model from your own observations: deflections of the vertical, GNSS points with levelled heights, or both. It gives a geoid raster, its standard error, contours and residuals.
The polynomial method gives the general trend of the geoid, to some decimetres. The collocation method also follows the local relief of the geoid, and reaches a few centimetres with the national geoid as the reference geoid. Collocation takes up to 10,000 observations.
A geoid from deflections alone is relative: its shape is known, but its level is not. It cannot be used to convert heights. By default it is 0 m at the centre of the stations; you can set another origin and height under Advanced.</source>
<translation>연직선편차나 수준측량 표고가 있는 GNSS 점, 또는 둘 다로 지오이드 모델을 만듭니다. 지오이드 래스터, 표준오차, 등고선, 잔차가 나옵니다.
다항식은 지오이드의 전체 경향을 수십 cm 정확도로 나타냅니다. 콜로케이션은 국지적 기복까지 나타내며, 국가 지오이드를 기준 지오이드로 쓰면 정확도가 수 cm에 이릅니다. 콜로케이션은 관측 10,000개까지 처리합니다.
연직선편차만 쓰면 형상만 정해지고 높이 기준은 정해지지 않는 상대 지오이드가 됩니다. 높이 변환에는 쓸 수 없습니다. 기본값으로는 관측점의 중심에서 0 m이며, 이 원점과 높이는 고급 파라미터에서 바꿀 수 있습니다.</translation>
</message>
<message>
<source>Positions with xi and eta in arc seconds, or with astro_lat and astro_lon.</source>
<translation>초 단위의 xi와 eta, 또는 천문위도와 천문경도가 있는 점입니다.</translation>
</message>
<message>
<source>Deflection stations</source>
<translation>연직선편차 관측점</translation>
</message>
<message>
<source>Levelled points</source>
<translation>GNSS/수준점</translation>
</message>
<message>
<source>GNSS points with both an ellipsoidal height (h_ell) and a levelled height (h_ortho). They fix the level of the geoid, so that it can be used to convert heights.</source>
<translation>타원체고와 표고가 모두 있는 GNSS 점입니다. 이 점을 넣으면 높이 기준이 정해져 높이 변환에 쓸 수 있는 지오이드가 됩니다.</translation>
</message>
<message>
<source>By default the layer's CRS, or for a table the source system.</source>
<translation>기본값은 레이어의 좌표계이고, 표는 원본 좌표계를 따릅니다.</translation>
</message>
<message>
<source>System of the levelled points</source>
<translation>GNSS/수준점의 좌표계</translation>
</message>
<message>
<source>Polynomial (the trend only)</source>
<translation>다항식(경향만)</translation>
</message>
<message>
<source>Collocation (trend and local relief)</source>
<translation>콜로케이션(경향과 국지 기복)</translation>
</message>
<message>
<source>Method</source>
<translation>방법</translation>
</message>
<message>
<source>Collocation needs some tens of stations to estimate its covariance.</source>
<translation>콜로케이션은 공분산을 추정하는 데 수십 점이 필요합니다.</translation>
</message>
<message>
<source>The degree of the polynomial, 1 to 7. With 0, the tool takes the degree that best predicts each point from all the others (leave-one-out).</source>
<translation>다항식의 차수(1~7)입니다. 0이면 각 점을 나머지 점으로 가장 잘 예측하는 차수를 고릅니다(교차검증).</translation>
</message>
<message>
<source>Degree (0 chooses it)</source>
<translation>차수(0은 자동)</translation>
</message>
<message>
<source>Reference geoid</source>
<translation>기준 지오이드</translation>
</message>
<message>
<source>An existing geoid to improve. It is subtracted from the observations before the fit, and added back to the result.</source>
<translation>개선할 기존 지오이드입니다. 계산 전에 관측값에서 빼고, 계산 결과에 다시 더합니다.</translation>
</message>
<message>
<source>Use only stations where</source>
<translation>사용할 관측점의 조건</translation>
</message>
<message>
<source>An expression that is true for the stations to keep, such as year &gt;= 1973.</source>
<translation>남길 관측점에서 참이 되는 표현식입니다. 예: year &gt;= 1973</translation>
</message>
<message>
<source>Origin latitude</source>
<translation>원점 위도</translation>
</message>
<message>
<source>The origin is the point at which a relative geoid's level is set, and from which the polynomial is measured. If empty, the centre of the stations is used.</source>
<translation>원점은 상대 지오이드의 높이를 정하는 점이자 다항식의 기준점입니다. 비워 두면 관측점의 중심을 씁니다.</translation>
</message>
<message>
<source>Origin longitude</source>
<translation>원점 경도</translation>
</message>
<message>
<source>Sets the level of a geoid that is fitted to deflections alone. With a reference geoid, this is the height above that geoid. It is ignored if there are levelled points.</source>
<translation>연직선편차만으로 결정하는 지오이드의 높이 기준을 정합니다. 기준 지오이드가 있으면 그 지오이드고에 더할 값입니다. GNSS/수준점이 있으면 쓰지 않습니다.</translation>
</message>
<message>
<source>Geoid height at the origin (m)</source>
<translation>원점의 지오이드고(m)</translation>
</message>
<message>
<source>If empty, the raster covers all the stations, with a margin.</source>
<translation>비워 두면 모든 관측점을 포함하는 범위에 여백을 더하여 만듭니다.</translation>
</message>
<message>
<source>Contour interval (m)</source>
<translation>등고선 간격(m)</translation>
</message>
<message>
<source>Empty gives about twenty contours.</source>
<translation>비워 두면 등고선이 20개쯤 되게 정합니다.</translation>
</message>
<message>
<source>Used only by collocation. If empty, it is estimated from your observations.</source>
<translation>콜로케이션에만 씁니다. 비워 두면 관측값에서 추정합니다.</translation>
</message>
<message>
<source>Geoid heights in metres.</source>
<translation>지오이드고(m)입니다.</translation>
</message>
<message>
<source>Geoid standard error</source>
<translation>지오이드 표준오차</translation>
</message>
<message>
<source>One standard deviation of the geoid height, in metres. For a polynomial fitted to deflections alone, it does not include the error from the geoid's local relief.</source>
<translation>지오이드고의 표준편차(1σ, m)입니다. 연직선편차만으로 구한 다항식에서는 지오이드의 국지 기복으로 생기는 오차가 포함되지 않습니다.</translation>
</message>
<message>
<source>Geoid contours</source>
<translation>지오이드 등고선</translation>
</message>
<message>
<source>Lines of equal geoid height.</source>
<translation>지오이드고가 같은 선입니다.</translation>
</message>
<message>
<source>Residual rms</source>
<translation>잔차 RMS</translation>
</message>
<message>
<source>Leave-one-out rms</source>
<translation>교차검증 RMS</translation>
</message>
<message>
<source>CONTOUR_INTERVAL gives over {limit} levels. Use at least {least:.3g} m.</source>
<translation>CONTOUR_INTERVAL 값으로는 등고선이 {limit}단계를 넘습니다. {least:.3g} m 이상으로 하십시오.</translation>
</message>
<message>
<source>{share:.0%} of the cells are far from any station (over {km:.0f} km), so the geoid is extrapolated there. Check the standard error raster before you use those cells.</source>
<translation>셀의 {share:.0%}가 가장 가까운 관측점에서 {km:.0f} km 넘게 떨어져 있어 그곳의 지오이드는 외삽한 값입니다. 쓰기 전에 표준오차 래스터를 확인하십시오.</translation>
</message>
<message>
<source>Residual ξ</source>
<translation>잔차 ξ</translation>
</message>
<message>
<source>Residual η</source>
<translation>잔차 η</translation>
</message>
<message>
<source>Height residual</source>
<translation>높이 잔차</translation>
</message>
<message>
<source>ξ, left out</source>
<translation>교차검증 ξ</translation>
</message>
<message>
<source>η, left out</source>
<translation>교차검증 η</translation>
</message>
<message>
<source>Height, left out</source>
<translation>교차검증 높이</translation>
</message>
<message>
<source>Signal σ (m)</source>
<translation>신호 σ(m)</translation>
</message>
<message>
<source>Correlation length L (km)</source>
<translation>상관거리 L(km)</translation>
</message>
<message>
<source>Deflection noise (″)</source>
<translation>연직선편차 잡음(″)</translation>
</message>
<message>
<source>Height noise (m)</source>
<translation>높이 잡음(m)</translation>
</message>
<message>
<source>{count}; residual rms {rms}; leave-one-out rms {loo}</source>
<translation>{count}점, 잔차 RMS {rms}, 교차검증 RMS {loo}</translation>
</message>
<message>
<source>Datum</source>
<translation>측지계</translation>
</message>
<message>
<source>Absolute</source>
<translation>절대 지오이드</translation>
</message>
<message>
<source>Level</source>
<translation>높이 기준</translation>
</message>
<message>
<source>Origin</source>
<translation>원점</translation>
</message>
<message>
<source>Degree</source>
<translation>차수</translation>
</message>
<message>
<source>Common tilt of the deflections against the levelled points</source>
<translation>GNSS/수준점에 대한 연직선편차의 공통 기울기</translation>
</message>
<message>
<source>Suspect stations</source>
<translation>의심 관측점</translation>
</message>
<message>
<source>The geoid height is a polynomial N = Σ C xⁱ yʲ in x = R(φ − φ₀) and y = R(λ − λ₀) cos φ, fitted by weighted least squares. The deflections ξ and η are its downhill slopes to the north and east. The method follows Baick, Mock and Lee, “A Study on Astro-Geodetic Geoid in Korea”. A leave-one-out error is the difference between a station's observation and the value predicted from all the other stations. A station is suspect if it fails Student's t test at the 0.1% level.</source>
<translation>지오이드고를 x = R(φ − φ₀), y = R(λ − λ₀) cos φ의 다항식 N = Σ C xⁱ yʲ으로 놓고, 경중률을 준 최소제곱법으로 결정합니다. 연직선편차 ξ와 η는 이 면의 북쪽과 동쪽 내리막 경사입니다. 방법은 백은기 외의 논문 “우리나라 천문지오이드에 관한 연구”를 따릅니다. 교차검증 오차는 한 점의 관측값과 나머지 모든 점으로 예측한 값의 차이입니다. 의심 관측점은 유의수준 0.1%의 t 검정을 통과하지 못한 점입니다.</translation>
</message>
<message>
<source>The real geoid has local relief, typically of decimetres, that a polynomial cannot follow. The standard error raster allows for this relief only if there are levelled points. To model the relief itself, use collocation.</source>
<translation>실제 지오이드에는 다항식으로 나타낼 수 없는 국지 기복이 보통 수십 cm 있습니다. 표준오차 래스터에는 GNSS/수준점이 있을 때만 이 기복이 반영됩니다. 기복까지 나타내려면 콜로케이션을 쓰십시오.</translation>
</message>
<message>
<source>The part of the geoid that the polynomial does not explain is predicted by least-squares collocation. The covariance of two points a distance d apart is σ²(1 + d/L) exp(−d/L). Any parameters that you did not give were estimated by restricted maximum likelihood.</source>
<translation>다항식으로 설명되지 않는 부분은 최소제곱 콜로케이션으로 예측합니다. 거리가 d인 두 점의 공분산은 σ²(1 + d/L) exp(−d/L)입니다. 지정하지 않은 매개변수는 제한 최대우도법으로 추정했습니다.</translation>
</message>
<message>
<source>Degrees compared</source>
<translation>차수별 비교</translation>
</message>
<message>
<source>Terms</source>
<translation>항 수</translation>
</message>
<message>
<source>Residuals shrink as the degree rises. The best degree is the one with the smallest leave-one-out error.</source>
<translation>차수가 높을수록 잔차는 줄어듭니다. 교차검증 오차가 가장 작은 차수가 가장 좋습니다.</translation>
</message>
<message>
<source>Coefficients, for x and y in units of 100 km</source>
<translation>계수(x와 y는 100 km 단위)</translation>
</message>
<message>
<source>Standard error</source>
<translation>표준오차</translation>
</message>
<message>
<source>Residuals, observed minus fitted. Suspects are red.</source>
<translation>잔차(관측 − 계산). 의심 관측점은 빨간색입니다.</translation>
</message>
<message>
<source>The raster is projected, so it is resampled bilinearly to latitude and longitude.</source>
<translation>투영된 래스터여서 쌍선형 보간으로 경위도 격자로 바꿉니다.</translation>
</message>
<message>
<source>Import a geoid grid</source>
<translation>지오이드 격자 가져오기</translation>
</message>
<message>
<source>Turns a geoid model into a styled GeoTIFF that the other tools and PROJ can use. It reads GRAVSOFT .gri files, text files with rows of latitude, longitude and geoid height in any order, and any raster that GDAL reads. A grid in latitude and longitude keeps its nodes and values, without resampling.
The national model, KNGeoid, is not included in the plugin. Get it from the National Geographic Information Institute.</source>
<translation>지오이드 모델을 다른 도구와 PROJ에서 쓸 수 있는 GeoTIFF로 바꾸고 스타일을 적용합니다. GRAVSOFT .gri 파일, 위도·경도·지오이드고가 행마다 적힌 텍스트 파일(순서 무관), GDAL이 읽는 모든 래스터를 읽습니다. 경위도 격자는 보간하지 않고 격자점과 값을 그대로 둡니다.
국가 지오이드 모델 KNGeoid는 플러그인에 들어 있지 않으므로 국토지리정보원에서 받으십시오.</translation>
</message>
<message>
<source>Geoid file</source>
<translation>지오이드 파일</translation>
</message>
<message>
<source>A .gri, text or raster file.</source>
<translation>.gri, 텍스트 또는 래스터 파일입니다.</translation>
</message>
<message>
<source>By default the file's own, or KGD2002 if it states none.</source>
<translation>기본값은 파일에 적힌 측지계이고, 없으면 세계측지계입니다.</translation>
</message>
<message>
<source>The grid has {rows} by {columns} nodes. Its north-west node is at {north:.6f}°N {west:.6f}°E.</source>
<translation>격자점은 {rows}행 {columns}열이고, 북서쪽 끝 격자점은 {north:.6f}°N {west:.6f}°E입니다.</translation>
</message>
<message>
<source>it lies off the geoid grid, or where the grid has no data</source>
<translation>지오이드 격자 밖이거나 값이 없는 곳입니다</translation>
</message>
<message>
<source>the deflection is over {limit:.0f}″, which no place on Earth has</source>
<translation>연직선편차가 {limit:.0f}″를 넘어 있을 수 없는 값입니다</translation>
</message>
<message>
<source>h_ell of {table} holds GNSS heights, so its positions are shifted to KGD2002 to match.</source>
<translation>{table}의 타원체고는 GNSS 높이이므로 그에 맞추어 위치를 세계측지계로 변환합니다.</translation>
</message>
<message>
<source>FILTER cannot be used: {problem}. The columns are: {columns}.</source>
<translation>FILTER 표현식을 쓸 수 없습니다: {problem}. 있는 열: {columns}.</translation>
</message>
<message>
<source>FILTER keeps no row of {table}. It must be true for the stations to use.</source>
<translation>FILTER 표현식을 만족하는 행이 {table}에 없습니다. 사용할 관측점에서 참이 되어야 합니다.</translation>
</message>
<message>
<source>FILTER {text} keeps {kept} of {total} rows of {table}.</source>
<translation>FILTER {text}: {table}의 {total}행 중 {kept}행을 씁니다.</translation>
</message>
<message>
<source>Evidence: the table's own latitudes and longitudes.</source>
<translation>근거: 표에 들어 있는 경위도.</translation>
</message>
<message>
<source>The table's latitudes and longitudes are approximate, so a system is accepted if it puts the rows, taken together, within {metres:.0f} m of them. Unless GEOGRAPHIC names a datum, KGD2002 is tried first, and is kept if any system fits.</source>
<translation>표의 경위도가 개략값이므로, 행들이 전체적으로 그 경위도에서 {metres:.0f} m 안에 놓이는 좌표계를 맞는 것으로 봅니다. GEOGRAPHIC을 지정하지 않으면 경위도를 먼저 세계측지계로 보고, 맞는 좌표계가 있으면 그대로 씁니다.</translation>
</message>
<message>
<source>No system puts the rows in the districts that their addresses name, so the addresses are not used as evidence.</source>
<translation>어느 좌표계로도 각 행이 주소에 적힌 시군구에 놓이지 않아, 주소는 근거로 쓰지 않습니다.</translation>
</message>
<message>
<source>Evidence: the table's addresses.</source>
<translation>근거: 표에 들어 있는 주소.</translation>
</message>
<message>
<source>Known place: {place}.</source>
<translation>알고 있는 위치: {place}.</translation>
</message>
<message>
<source>NEAR is not in Korea. Pick it on the map, or write longitude and latitude, such as 126.98,37.57.</source>
<translation>NEAR 값이 우리나라 밖입니다. 지도에서 찍거나 126.98,37.57처럼 경도와 위도를 쓰십시오.</translation>
</message>
<message>
<source>CORNER needs NEAR, which gives the true position of that point. Give both, or NEAR alone.</source>
<translation>CORNER를 쓰려면 그 점의 실제 위치를 NEAR에 지정해야 합니다. 둘 다 지정하거나 NEAR만 지정하십시오.</translation>
</message>
<message>
<source>REFERENCE has no CRS, so it cannot be trusted. Set its CRS, or choose another layer.</source>
<translation>REFERENCE에 좌표계가 없어 기준으로 쓸 수 없습니다. 좌표계를 지정하거나 다른 레이어를 선택하십시오.</translation>
</message>
<message>
<source>Axes swapped</source>
<translation>축 뒤바뀜</translation>
</message>
<message>
<source>Share in the zone</source>
<translation>구역 안 비율</translation>
</message>
<message>
<source>Share on land</source>
<translation>육지 위 비율</translation>
</message>
<message>
<source>The same as</source>
<translation>같은 위치의 좌표계</translation>
</message>
<message>
<source>The layer is in {system}, and lies around {place}.</source>
<translation>이 레이어의 좌표계는 {system}이며 {place} 부근에 있습니다.</translation>
</message>
<message>
<source>In that system, the layer is {metres:.1f} m from where the evidence places it. No other system comes close.</source>
<translation>이 좌표계로 읽으면 근거가 가리키는 위치와 {metres:.1f} m 차이 납니다. 이만큼 가까운 다른 좌표계는 없습니다.</translation>
</message>
<message>
<source>This is the only system that puts the layer inside the zone that the system is meant for. To be sure, compare the preview with a base map.</source>
<translation>레이어가 좌표계의 적용 구역 안에 놓이는 것은 이 좌표계뿐입니다. 미리보기를 배경지도와 비교하여 확인하십시오.</translation>
</message>
<message>
<source>{systems} would put it in the same place, within centimetres.</source>
<translation>{systems}(으)로 읽어도 수 cm 이내의 같은 위치입니다.</translation>
</message>
<message>
<source>Its north and east are swapped: tick SWAP_AXES, or exchange NORTH_FIELD and EAST_FIELD.</source>
<translation>종선과 횡선이 뒤바뀌어 있습니다. SWAP_AXES 옵션을 켜거나 NORTH_FIELD와 EAST_FIELD를 맞바꾸십시오.</translation>
</message>
<message>
<source>To move the layer to its true place, run the tool that reprojects layers, points, drawings or rasters, with {system} as SOURCE.</source>
<translation>레이어를 제자리로 옮기려면 레이어·점·도면·래스터 좌표 변환 도구에서 SOURCE를 {system}(으)로 하여 실행하십시오.</translation>
</message>
<message>
<source>The evidence cannot tell these systems apart, so they are tied: {systems}.</source>
<translation>주어진 근거로는 다음 좌표계를 구별할 수 없어 동순위입니다: {systems}.</translation>
</message>
<message>
<source>Any one of these would settle it: a correctly placed layer of the same features, given as REFERENCE; latitude and longitude columns in the table; or one point of the layer, given as CORNER, with its true position as NEAR. In the repair assistant, you give that point and its true position with two clicks on the map.</source>
<translation>다음 중 하나가 있으면 가릴 수 있습니다. 같은 대상을 담은 위치가 정확한 레이어(REFERENCE), 표 안의 경위도 열, 또는 레이어의 한 점(CORNER)과 그 실제 위치(NEAR)입니다. “어긋난 레이어 바로잡기”에서는 그 점과 실제 위치를 지도에서 차례로 찍으면 됩니다.</translation>
</message>
<message>
<source>No system that the plugin knows fits the layer. Check the evidence you gave. If the layer is on a local origin or its unit is the 간, fit it to common points with “Fit a local transformation”.</source>
<translation>플러그인의 좌표계 목록에 이 레이어와 맞는 것이 없습니다. 입력한 근거를 확인하십시오. 지역 원점의 좌표이거나 간 단위라면 “지역 변환계수 산출”로 공통점에 맞추십시오.</translation>
</message>
<message>
<source>Coordinates this small may also be on one of the old local origins. To find out which, give evidence such as a known place or a trusted layer.</source>
<translation>이렇게 작은 좌표는 구소삼각 원점의 좌표일 수도 있습니다. 어느 원점인지 가리려면 알고 있는 위치나 기준 레이어 같은 근거를 지정하십시오.</translation>
</message>
<message>
<source>Candidates</source>
<translation>후보 좌표계</translation>
</message>
<message>
<source>Lands at</source>
<translation>놓이는 위치</translation>
</message>
<message>
<source>The share on land is measured on a coarse world map that lacks small islands. It is therefore used only to rank the candidates, never to exclude one.</source>
<translation>육지 위 비율은 작은 섬이 빠진 개략 세계지도로 구한 값입니다. 그래서 후보의 순위를 정하는 데만 쓰고, 후보를 배제하는 데는 쓰지 않습니다.</translation>
</message>
<message>
<source>Key of the system</source>
<translation>좌표계 키</translation>
</message>
<message>
<source>Rank</source>
<translation>순위</translation>
</message>
<message>
<source>Tied</source>
<translation>동순위</translation>
</message>
<message>
<source>Fits the evidence</source>
<translation>근거에 맞음</translation>
</message>
<message>
<source>Identify a layer's system</source>
<translation>레이어 좌표계 판별</translation>
</message>
<message>
<source>Use this to find the true coordinate system of a layer that appears in the wrong place. The tool ignores the layer's CRS, and tries every Korean system, in both axis orders, on a sample of the features. It ranks the systems by any latitudes, longitudes and addresses in the layer's attributes, and by the evidence that you give.
EPSG:5174, 2097 and 5181 put a layer within about 300 m of the same place. To tell them apart, the tool needs a trusted layer of the same features, latitude and longitude columns, or one point whose true position you know to 50 m. Otherwise it reports a tie, and you can compare the preview with a base map.</source>
<translation>엉뚱한 위치에 놓이는 레이어의 실제 좌표계를 찾을 때 씁니다. 레이어의 좌표계는 무시하고, 객체의 표본에 우리나라의 모든 좌표계를 두 가지 축 순서로 적용해 봅니다. 그런 다음 속성에 든 경위도와 주소, 그리고 입력한 근거로 순위를 매깁니다.
EPSG:5174, 2097, 5181은 위치가 서로 300 m쯤밖에 차이 나지 않습니다. 이들을 구별하려면 같은 대상을 담은 기준 레이어, 경위도 열, 또는 실제 위치를 50 m 이내로 아는 점 하나가 필요합니다. 없으면 동순위가 되므로 미리보기를 배경지도와 비교하십시오.</translation>
</message>
<message>
<source>Candidate</source>
<translation>후보</translation>
</message>
<message>
<source>A layer or table whose system is unknown or doubtful.</source>
<translation>좌표계를 모르거나 의심스러운 레이어 또는 표입니다.</translation>
</message>
<message>
<source>Or a raster</source>
<translation>또는 래스터</translation>
</message>
<message>
<source>A raster whose system is unknown or doubtful. If you give one, it is used instead of the layer, and its system is identified from its outline.</source>
<translation>좌표계를 모르거나 의심스러운 래스터입니다. 지정하면 레이어 대신 이 래스터의 외곽선으로 좌표계를 판별합니다.</translation>
</message>
<message>
<source>A layer of the same things that is known to be in the right place.</source>
<translation>같은 대상을 담고 있으며 위치가 맞다고 알려진 레이어입니다.</translation>
</message>
<message>
<source>Known place</source>
<translation>알고 있는 위치</translation>
</message>
<message>
<source>A point in or near the layer's true area. Pick it on the map.</source>
<translation>레이어가 실제로 있어야 할 지역 안이나 근처의 점입니다. 지도에서 찍으십시오.</translation>
</message>
<message>
<source>At least part of the layer lies within this distance of the known place.</source>
<translation>레이어의 적어도 일부가 알고 있는 위치에서 이 거리 안에 있다고 봅니다.</translation>
</message>
<message>
<source>Distance from the known place (km)</source>
<translation>알고 있는 위치에서의 거리(km)</translation>
</message>
<message>
<source>Where the layer now shows the known place</source>
<translation>알고 있는 위치가 지금 그려진 곳</translation>
</message>
<message>
<source>Pick a feature, such as a building's corner, where the misplaced layer now draws it, and give its true position as the known place. Both points must be good to 50 m. The distance from the known place is then not used.</source>
<translation>건물 모서리 같은 지점을 어긋난 레이어에 지금 그려진 자리에서 찍고, 그 실제 위치를 알고 있는 위치로 지정하십시오. 두 점 모두 50 m 이내로 정확해야 합니다. 이 점을 지정하면 알고 있는 위치에서의 거리는 쓰지 않습니다.</translation>
</message>
<message>
<source>The datum of the latitude and longitude columns. Automatic tries KGD2002, then Bessel.</source>
<translation>위도·경도 열의 측지계입니다. 자동은 세계측지계, 동경측지계의 순서로 맞추어 봅니다.</translation>
</message>
<message>
<source>Every system that puts the layer near Korea, the likeliest first.</source>
<translation>레이어를 우리나라 부근에 놓는 모든 좌표계이며, 가능성이 높은 순서입니다.</translation>
</message>
<message>
<source>Preview</source>
<translation>미리보기</translation>
</message>
<message>
<source>A sample of the layer, drawn where each of the likeliest systems would put it.</source>
<translation>유력한 후보 좌표계마다, 그 좌표계로 읽었을 때의 위치에 레이어의 표본을 그립니다.</translation>
</message>
<message>
<source>Key of the system found (empty if several tie or none fits)</source>
<translation>판별한 좌표계의 키(동순위이거나 맞는 것이 없으면 빈 값)</translation>
</message>
<message>
<source>Choose the layer in INPUT, or a raster in RASTER.</source>
<translation>INPUT에 레이어를 고르거나 RASTER에 래스터를 고르십시오.</translation>
</message>
<message>
<source>Area before</source>
<translation>변환 전 면적</translation>
</message>
<message>
<source>Area after</source>
<translation>변환 후 면적</translation>
</message>
<message>
<source>{table} is in degrees. Reproject it to the plane system of the common points first.</source>
<translation>{table}은(는) 도 단위입니다. 먼저 공통점과 같은 평면좌표계로 변환하십시오.</translation>
</message>
<message>
<source>the transformation has no common point in this block</source>
<translation>이 블록에는 변환계수 산출에 쓴 공통점이 없습니다</translation>
</message>
<message>
<source>ERRORS is ignored, because only collocation states an error for each place.</source>
<translation>위치별 오차는 콜로케이션에만 있으므로 ERRORS를 무시합니다.</translation>
</message>
<message>
<source>AREAS is ticked, but the layer has no polygons.</source>
<translation>AREAS를 선택했지만 레이어에 폴리곤이 없습니다.</translation>
</message>
<message>
<source>The largest change of area is {change:+.3f} m² ({share:+.4%}), at {row}.</source>
<translation>면적 변화가 가장 큰 것은 {row}의 {change:+.3f} m²({share:+.4%})입니다.</translation>
</message>
<message>
<source>Apply a local transformation</source>
<translation>지역 변환계수 적용</translation>
</message>
<message>
<source>Transforms a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's own CRS is ignored. Features outside the area of the common points are transformed too, but with a warning, since nothing checks the fit there. If the transformation was fitted by blocks, each feature's block is read from a column.</source>
<translation>“지역 변환계수 산출”로 만든 파일로 레이어나 종선·횡선 표를 변환합니다. 레이어의 좌표계는 무시합니다. 공통점 범위 밖의 객체도 변환하지만, 검증되지 않은 곳이므로 경고합니다. 평균편차조정으로 산출한 변환계수이면 각 객체가 속한 블록을 열에서 읽습니다.</translation>
</message>
<message>
<source>Any geometry, or a table with north and east columns.</source>
<translation>모든 종류의 도형, 또는 종선·횡선 열이 있는 표입니다.</translation>
</message>
<message>
<source>Transformation file</source>
<translation>변환 파일</translation>
</message>
<message>
<source>From “Fit a local transformation”.</source>
<translation>“지역 변환계수 산출”로 만든 파일입니다.</translation>
</message>
<message>
<source>The CRS to assign to the result. It does not change the coordinates. If you choose none, the target system recorded in the transformation file is used, unless the transformation is applied backwards.</source>
<translation>결과에 지정할 좌표계이며, 좌표값에는 영향이 없습니다. 고르지 않으면 변환 파일에 기록된 변환 후 좌표계를 씁니다(역변환일 때는 제외).</translation>
</message>
<message>
<source>System after</source>
<translation>변환 후 좌표계</translation>
</message>
<message>
<source>Apply it backwards</source>
<translation>역변환</translation>
</message>
<message>
<source>Transforms from the target system of the transformation back to its source system.</source>
<translation>변환 후 좌표계에서 변환 전 좌표계로 되돌립니다.</translation>
</message>
<message>
<source>Add the areas before and after</source>
<translation>변환 전후 면적 추가</translation>
</message>
<message>
<source>Adds area_from and area_to, in square metres.</source>
<translation>area_from과 area_to를 제곱미터 단위로 추가합니다.</translation>
</message>
<message>
<source>Add the standard error</source>
<translation>표준오차 추가</translation>
</message>
<message>
<source>Adds the column sd, the standard error of the transformation at each feature. Only a collocation model provides it.</source>
<translation>객체 위치에서의 변환 표준오차를 sd 열에 추가합니다. 콜로케이션 모형에서만 구할 수 있습니다.</translation>
</message>
<message>
<source>Transformed layer</source>
<translation>변환된 레이어</translation>
</message>
<message>
<source>The same features in the target system.</source>
<translation>대상 좌표계로 옮긴 같은 객체입니다.</translation>
</message>
<message>
<source>The result has no CRS. Choose one in TARGET to place it on the map.</source>
<translation>결과에 좌표계가 없습니다. 지도에 놓으려면 TARGET에서 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>its geometry is empty or not finite</source>
<translation>도형이 비어 있거나 좌표가 유한하지 않습니다</translation>
</message>
<message>
<source>These features lie outside the area enclosed by the common points, where nothing checks the fit: {rows}.</source>
<translation>다음 객체는 공통점으로 둘러싸인 범위 밖에 있어 변환이 검증되지 않습니다: {rows}.</translation>
</message>
<message>
<source>Cannot tell which of the columns {columns} are north. Name all four in {parameters}.</source>
<translation>{columns} 열 가운데 어느 것이 종선(북)인지 알 수 없습니다. 네 열을 모두 {parameters}에 지정하십시오.</translation>
</message>
<message>
<source>“{header}” is taken as north, because only then do the points move as they do between the two datums.</source>
<translation>“{header}”을(를) 종선(북)으로 봅니다. 그렇게 읽어야만 점의 이동량이 두 측지계의 차이와 맞습니다.</translation>
</message>
<message>
<source>The points fit only as a mirror image, so north and east are swapped in one of the two systems. Check the four coordinate columns.</source>
<translation>점들이 거울상으로만 맞으므로 변환 전이나 변환 후 좌표의 종선·횡선이 뒤바뀌었습니다. 네 좌표 열을 확인하십시오.</translation>
</message>
<message>
<source>There are only just enough points, so nothing checks the fit. Add at least two more.</source>
<translation>점이 꼭 필요한 수만큼뿐이어서 변환을 검증할 수 없습니다. 2점 이상 추가하십시오.</translation>
</message>
<message>
<source>Left out as blunders: {rows}.</source>
<translation>과대오차로 제외한 점: {rows}.</translation>
</message>
<message>
<source>The fit does not meet the tolerance at these points, and no single blunder explains it: {rows}. Check the points, or fit a smaller district.</source>
<translation>다음 점은 잔차가 허용오차를 넘지만 과대오차 하나로는 설명되지 않습니다: {rows}. 점을 확인하거나 지구를 더 작게 나누십시오.</translation>
</message>
<message>
<source>These common points are not confirmed by the others, so a blunder in them would not be detected: {rows}. Add common points near them.</source>
<translation>다음 공통점은 다른 점으로 확인되지 않아 과대오차가 있어도 드러나지 않습니다: {rows}. 그 가까이에 공통점을 추가하십시오.</translation>
</message>
<message>
<source>The scale between the two systems is {scale:.4f}, which is far from 1. Check the unit in SOURCE_UNIT: old coordinates may be in 간, which is 1.8182 m.</source>
<translation>두 좌표계 사이의 축척이 {scale:.4f}(으)로 1과 크게 다릅니다. SOURCE_UNIT을 확인하십시오. 옛 좌표는 간 단위일 수 있으며, 1간은 1.8182 m입니다.</translation>
</message>
<message>
<source>An NTv2 grid cannot be made for the Blocks model, because the common points give no outlines of the blocks. Choose collocation, or skip the output NTV2.</source>
<translation>공통점만으로는 블록의 경계를 알 수 없어 평균편차조정으로는 NTv2 격자를 만들 수 없습니다. 콜로케이션을 고르거나 NTV2 출력을 건너뛰십시오.</translation>
</message>
<message>
<source>NTV2 needs SOURCE and TARGET. Choose them under Advanced.</source>
<translation>NTV2에는 SOURCE와 TARGET이 필요합니다. 고급 파라미터에서 고르십시오.</translation>
</message>
<message>
<source>Converted from {source} to {target}, the common points miss by {metres:.0f} m. Check SOURCE and TARGET.</source>
<translation>{source}에서 {target}(으)로 변환하면 공통점이 {metres:.0f} m 어긋납니다. SOURCE와 TARGET을 확인하십시오.</translation>
</message>
<message>
<source>{file} replaces an earlier grid of the same name. If QGIS has already read the earlier grid, it keeps using that one and shows the old fit. Restart QGIS, or save the grid under a new name and use that name in the custom CRS.</source>
<translation>{file}은(는) 같은 이름의 이전 격자를 덮어씁니다. QGIS가 이전 격자를 이미 읽었다면 계속 그것을 써서 옛 변환 결과를 보여 줍니다. QGIS를 다시 시작하거나, 격자를 새 이름으로 저장하고 사용자 정의 좌표계도 그 이름으로 고치십시오.</translation>
</message>
<message>
<source>The grid covers {south:.2f}-{north:.2f}°N {west:.2f}-{east:.2f}°E, and follows the transformation within {mm:.0f} mm.</source>
<translation>격자의 범위는 북위 {south:.2f}-{north:.2f}°, 동경 {west:.2f}-{east:.2f}°이며, 변환식과 {mm:.0f} mm 이내로 일치합니다.</translation>
</message>
<message>
<source>To use the NTv2 grid in QGIS, give the layers in the old system this custom CRS: {definition}</source>
<translation>NTv2 격자를 QGIS에서 쓰려면 변환 전 좌표계의 레이어에 다음 사용자 정의 좌표계를 지정하십시오: {definition}</translation>
</message>
<message>
<source>QGIS ignores a grid whose path has Korean letters. Move it to a path in English letters only.</source>
<translation>QGIS는 경로에 한글이 있는 격자를 무시합니다. 영문으로만 된 경로로 옮기십시오.</translation>
</message>
<message>
<source>Fit a local transformation</source>
<translation>지역 변환계수 산출</translation>
</message>
<message>
<source>Use this for a district where the national shift (good to about 1 m) is not accurate enough, or for coordinates on an old local origin. It fits a plane transformation to common points, whose coordinates are known in both systems. Blunders are found and left out. Use the file that it writes with “Apply a local transformation”.
The Blocks model is for a district divided into blocks of land, with each point's block named in a column. It adds each block's mean residual to a Helmert transformation, as the cadastral regulation does (평균편차조정). The Collocation model interpolates the residuals between the common points, and is usually the most accurate.
The result is not an officially certified cadastral result.</source>
<translation>국가 변환계수(정확도 약 1 m)로는 부족한 지구나 구소삼각 같은 지역 원점의 좌표에 씁니다. 두 좌표계의 성과를 모두 아는 공통점으로 평면 변환계수를 구하며, 과대오차는 찾아서 제외합니다. 만들어진 파일은 “지역 변환계수 적용”에 쓰십시오.
평균편차조정은 지구를 블록으로 나누고 각 점의 블록을 열에 적은 경우에 쓰며, 지적 규정대로 헬머트 변환에 블록별 평균 잔차를 더합니다. 콜로케이션은 공통점 사이의 잔차를 보간하며, 대개 가장 정확합니다.
이 결과는 공인된 지적측량 성과가 아닙니다.</translation>
</message>
<message>
<source>Common points</source>
<translation>공통점</translation>
</message>
<message>
<source>A table with each point's name, its coordinates before the transformation (from_north, from_east) and those after it (to_north, to_east).</source>
<translation>점명, 변환 전 종선·횡선(from_north, from_east), 변환 후 종선·횡선(to_north, to_east)이 있는 표입니다.</translation>
</message>
<message>
<source>Model</source>
<translation>모델</translation>
</message>
<message>
<source>Cadastral work uses Helmert.</source>
<translation>지적 업무에는 헬머트를 씁니다.</translation>
</message>
<message>
<source>The largest residual that passes; usually 0.10 or 0.25.</source>
<translation>허용하는 잔차의 최댓값이며 보통 0.10 또는 0.25입니다.</translation>
</message>
<message>
<source>Unit before</source>
<translation>변환 전 단위</translation>
</message>
<message>
<source>The unit of from_north and from_east.</source>
<translation>변환 전 종선·횡선의 단위입니다.</translation>
</message>
<message>
<source>The system of from_north and from_east. It is needed only for the NTv2 grid, and to compare the fit with the national shift.</source>
<translation>변환 전 종선·횡선의 좌표계입니다. NTv2 격자를 만들거나 국가 변환계수와 비교할 때만 필요합니다.</translation>
</message>
<message>
<source>System before</source>
<translation>변환 전 좌표계</translation>
</message>
<message>
<source>The system of to_north and to_east. It is needed for the NTv2 grid, to compare the fit with the national shift, and to place the residuals on the map. The file that the tool writes records this system.</source>
<translation>변환 후 종선·횡선의 좌표계입니다. NTv2 격자를 만들거나 국가 변환계수와 비교할 때, 그리고 잔차를 지도에 표시할 때 필요합니다. 변환 파일에도 기록됩니다.</translation>
</message>
<message>
<source>The parameters, for the other tools of this plugin.</source>
<translation>이 플러그인의 다른 도구가 읽는 변환계수입니다.</translation>
</message>
<message>
<source>NTv2 grid</source>
<translation>NTv2 격자</translation>
</message>
<message>
<source>The transformation as a grid file for PROJ, QGIS and other programs. To make it, choose the systems before and after, under Advanced.</source>
<translation>PROJ, QGIS와 다른 프로그램에서 쓸 수 있는 변환 격자 파일입니다. 만들려면 고급 파라미터에서 변환 전과 변환 후 좌표계를 모두 고르십시오.</translation>
</message>
<message>
<source>North residual</source>
<translation>종선 잔차</translation>
</message>
<message>
<source>East residual</source>
<translation>횡선 잔차</translation>
</message>
<message>
<source>North, left out</source>
<translation>교차검증 종선</translation>
</message>
<message>
<source>East, left out</source>
<translation>교차검증 횡선</translation>
</message>
<message>
<source>Expected error, left out</source>
<translation>교차검증 예상 오차</translation>
</message>
<message>
<source>Helmert: shift, rotation and scale</source>
<translation>헬머트: 이동, 회전, 축척</translation>
</message>
<message>
<source>Rigid: shift and rotation</source>
<translation>강체: 이동, 회전</translation>
</message>
<message>
<source>Affine: six parameters</source>
<translation>어파인: 계수 6개</translation>
</message>
<message>
<source>Blocks: Helmert and each block's mean shift</source>
<translation>평균편차조정: 헬머트와 블록별 평균 이동량</translation>
</message>
<message>
<source>Collocation: Helmert and a field of residuals</source>
<translation>콜로케이션: 헬머트와 잔차 분포</translation>
</message>
<message>
<source>Parameter</source>
<translation>계수</translation>
</message>
<message>
<source>Value</source>
<translation>값</translation>
</message>
<message>
<source>The models compared by leave-one-out</source>
<translation>교차검증으로 비교한 모형</translation>
</message>
<message>
<source>Median</source>
<translation>중앙값</translation>
</message>
<message>
<source>Within the tolerance</source>
<translation>허용오차 이내</translation>
</message>
<message>
<source>Each point is predicted from a fit to the other points. All the models are compared on the points that the chosen model uses.</source>
<translation>각 점을 나머지 점으로 구한 변환계수로 예측했습니다. 모든 모형은 선택한 모형이 사용한 점에서 비교합니다.</translation>
</message>
<message>
<source>The arrows show the shifts that are added to the Helmert transformation.</source>
<translation>화살표는 헬머트 변환에 더하는 이동량입니다.</translation>
</message>
<message>
<source>The shift of each block</source>
<translation>블록별 이동량</translation>
</message>
<message>
<source>Block</source>
<translation>블록</translation>
</message>
<message>
<source>The field of residuals</source>
<translation>잔차 분포</translation>
</message>
<message>
<source>Correlation length L (m)</source>
<translation>상관거리 L (m)</translation>
</message>
<message>
<source>Rounding ε (m)</source>
<translation>평활 거리 ε (m)</translation>
</message>
<message>
<source>Noise (m)</source>
<translation>잡음 (m)</translation>
</message>
<message>
<source>{share:.0%} of the leave-one-out errors are within twice their expected error (σ).</source>
<translation>교차검증 오차의 {share:.0%}가 예상 오차(σ)의 2배 이내입니다.</translation>
</message>
<message>
<source>Each point is computed from the others.</source>
<translation>각 점은 나머지 점으로 계산했습니다.</translation>
</message>
<message>
<source>The transformation is fitted by least squares, starting from the half of the points that agree best. A point is left out if its residual exceeds both the tolerance and four times the standard deviation of the other points. This is not an officially certified cadastral result.</source>
<translation>서로 가장 잘 맞는 절반의 점에서 시작하여 최소제곱법으로 변환계수를 구합니다. 잔차가 허용오차를 넘고 다른 점들의 표준편차의 4배도 넘는 점은 제외합니다. 이 결과는 공인된 지적측량 성과가 아닙니다.</translation>
</message>
<message>
<source>The parameters are those of the Helmert part. A point is left out only if none of its neighbours agrees with it, and it misses by more than the tolerance and by four times its expected error. This is not an officially certified cadastral result.</source>
<translation>변환계수는 헬머트 부분의 값입니다. 이웃한 어느 점과도 맞지 않고, 허용오차와 예상 오차의 4배를 모두 넘는 점만 제외합니다. 이 결과는 공인된 지적측량 성과가 아닙니다.</translation>
</message>
<message>
<source>The national shift alone, without a fit</source>
<translation>국가 변환계수만 적용</translation>
</message>
<message>
<source>By default, the layer's CRS. In a table without a CRS, latitudes and longitudes are taken to be on KGD2002. If the tool has a “Grid of the result” and you choose one, that table's plane coordinates are taken to be in it.</source>
<translation>기본값은 레이어의 좌표계입니다. 좌표계가 없는 표의 경위도는 세계측지계로 봅니다. “성과 좌표계” 항목이 있는 도구에서 좌표계를 고르면 그 표의 평면좌표는 그 좌표계로 봅니다.</translation>
</message>
<message>
<source>System of the known points</source>
<translation>기지점의 좌표계</translation>
</message>
<message>
<source>the station is defined more than once</source>
<translation>측점이 두 번 이상 정의되어 있습니다</translation>
</message>
<message>
<source>The network has: {names}.</source>
<translation>망의 측점: {names}.</translation>
</message>
<message>
<source>Zone name</source>
<translation>구역 이름</translation>
</message>
<message>
<source>Least scale error</source>
<translation>최소 축척 오차</translation>
</message>
<message>
<source>Greatest scale error</source>
<translation>최대 축척 오차</translation>
</message>
<message>
<source>Draw zones</source>
<translation>투영 구역 그리기</translation>
</message>
<message>
<source>Draws the zones of a family of plane coordinate systems and their origins, with each zone's least and greatest scale error in ppm.
The eight proposed zones are not official: Choi Jae-Hwa proposed them in his paper “A Study on the Plane Rectangular Coordinate in Korea”. The paper's zone map is lost, so this plugin sets the boundaries: zone VIII is east of 130°E, zone VII is south of 34°N, and the other six are divided at 37°N, 126°E and 128°E.</source>
<translation>평면좌표계 묶음의 구역과 투영원점을 그리고, 구역마다 축척 오차의 최솟값과 최댓값을 ppm으로 구합니다.
제안 8계는 최재화의 논문 “우리나라 평면직각좌표에 관한 연구”에서 제안한 구역이며 공식 좌표계가 아닙니다. 논문의 구역도가 전하지 않아 경계는 이 플러그인이 정했습니다. 130°E 동쪽은 VIII, 34°N 남쪽은 VII이고 나머지 여섯 구역은 37°N, 126°E, 128°E에서 나눕니다.</translation>
</message>
<message>
<source>Family</source>
<translation>좌표계 묶음</translation>
</message>
<message>
<source>The set of zones to draw.</source>
<translation>그릴 구역의 묶음입니다.</translation>
</message>
<message>
<source>Zones</source>
<translation>투영 구역</translation>
</message>
<message>
<source>A polygon for each zone, with min_ppm and max_ppm.</source>
<translation>min_ppm과 max_ppm이 있는 구역별 폴리곤입니다.</translation>
</message>
<message>
<source>Origins</source>
<translation>투영원점</translation>
</message>
<message>
<source>The origin of each zone.</source>
<translation>각 구역의 투영원점입니다.</translation>
</message>
<message>
<source>Map scale error</source>
<translation>축척 오차 지도</translation>
</message>
<message>
<source>Shows where, and by how much, a plane system's grid distances differ from distances on the ellipsoid. The raster is in parts per million: 100 ppm is 10 cm in a kilometre. Grid distances are too long in the red areas and too short in the blue ones. With “All zones”, each cell uses the zone it lies in.</source>
<translation>평면좌표계의 평면거리가 타원체면상 거리와 어디에서 얼마나 다른지 보여 줍니다. 래스터의 단위는 ppm이며, 100 ppm은 1 km에 10 cm입니다. 빨간 곳은 평면거리가 더 길고 파란 곳은 더 짧습니다. “원점 자동 선택”을 고르면 셀마다 그 셀이 속한 구역을 씁니다.</translation>
</message>
<message>
<source>A plane system, or all the zones of a family.</source>
<translation>평면좌표계 하나를 고르거나, 한 묶음의 모든 구역을 보려면 “원점 자동 선택”을 고릅니다.</translation>
</message>
<message>
<source>Empty covers the system's zones.</source>
<translation>비워 두면 그 좌표계의 구역 전체를 그립니다.</translation>
</message>
<message>
<source>Scale error</source>
<translation>축척 오차</translation>
</message>
<message>
<source>In parts per million.</source>
<translation>단위는 ppm입니다.</translation>
</message>
<message>
<source>{system} is not a plane system, so it has no scale error. Choose one that is.</source>
<translation>{system}은(는) 평면좌표계가 아니어서 축척 오차가 없습니다. 평면좌표계를 선택하십시오.</translation>
</message>
<message>
<source>The scale error runs from {low} to {high} ppm.</source>
<translation>축척 오차는 {low}~{high} ppm입니다.</translation>
</message>
<message>
<source>Simplified, 12 decimals</source>
<translation>간략식, 소수 12자리</translation>
</message>
<message>
<source>Full, to e¹²</source>
<translation>완전식, e¹² 항까지</translation>
</message>
<message>
<source>Formula</source>
<translation>계산식</translation>
</message>
<message>
<source>Term</source>
<translation>항</translation>
</message>
<message>
<source>Coefficient</source>
<translation>계수</translation>
</message>
<message>
<source>The length is a(1 − e²) times the sum of the terms, as in Park, Kim and Ahn, “A Study on a Computation of the Meridian Length”. The coefficients are derived from e².</source>
<translation>길이는 각 항의 합에 a(1 − e²)을 곱한 값이며, 박경환·김정희·안기원의 논문 “자오선 길이의 계산에 관한 연구”를 따릅니다. 계수는 e²에서 유도합니다.</translation>
</message>
<message>
<source>Meridian arc length</source>
<translation>자오선 길이</translation>
</message>
<message>
<source>Computes the length of the meridian arc between two latitudes. The length is negative if the second latitude is south of the first.
The formulas are from Park, Kim and Ahn, “A Study on a Computation of the Meridian Length”. The full formula is accurate to 0.01 mm from the equator to the pole. The simplified one rounds its coefficients to 12 decimals.</source>
<translation>두 위도 사이의 자오선 길이를 계산합니다. 끝 위도가 시작 위도보다 남쪽이면 길이는 음수입니다.
식은 박경환·김정희·안기원의 논문 “자오선 길이의 계산에 관한 연구”를 따릅니다. 완전식은 적도에서 극까지 오차가 0.01 mm 이내이고, 간략식은 계수를 소수 12자리로 반올림합니다.</translation>
</message>
<message>
<source>In decimal degrees, or in degrees, minutes and seconds such as 37-30-15.5.</source>
<translation>십진 도 또는 37-30-15.5 같은 도분초입니다.</translation>
</message>
<message>
<source>From latitude</source>
<translation>시작 위도</translation>
</message>
<message>
<source>To latitude</source>
<translation>끝 위도</translation>
</message>
<message>
<source>Bessel, as in the Survey Act (1/f = 299.152813)</source>
<translation>베셀, 측량법의 값(1/f = 299.152813)</translation>
</message>
<message>
<source>Ellipsoid</source>
<translation>타원체</translation>
</message>
<message>
<source>KGD2002 uses GRS 1980. The two Bessel ellipsoids differ only in how the inverse flattening (1/f) is rounded.</source>
<translation>세계측지계는 GRS 1980을 씁니다. 두 베셀 타원체는 편평률 역수(1/f)의 반올림 자릿수만 다릅니다.</translation>
</message>
<message>
<source>The two formulas differ by about 0.01 mm.</source>
<translation>두 식의 차이는 약 0.01 mm입니다.</translation>
</message>
<message>
<source>From {start} to {end} on {ellipsoid}: {length:.6f} m.</source>
<translation>{ellipsoid}에서 {start}부터 {end}까지: {length:.6f} m.</translation>
</message>
<message>
<source>Adds the Korean systems that QGIS lacks to its CRS picker: the eight proposed zones, the Gauss double and cadastral systems, the old origins, KATEC and WCONGNAMUL. They appear as user systems whose names start with “Korea Geodesy”. Nothing is added twice, and your own entries are not changed.
The plugin does this whenever it starts, unless you have chosen “Remove the custom coordinate systems” in its menu.</source>
<translation>QGIS에 없는 우리나라 좌표계(제안 8계, 가우스상사이중투영과 지적 좌표계, 구소삼각 원점, KATEC, WCONGNAMUL)를 이름이 “Korea Geodesy”로 시작하는 사용자 정의 좌표계로 등록합니다. 중복 등록하지 않으며, 직접 만든 좌표계는 바꾸지 않습니다.
플러그인 메뉴에서 이 좌표계들을 제거한 적이 없으면, 플러그인이 시작할 때 자동으로 등록합니다.</translation>
</message>
<message>
<source>Each system's key, with its USER id in QGIS</source>
<translation>각 좌표계의 키와 QGIS의 USER 번호</translation>
</message>
<message>
<source>Number of systems</source>
<translation>좌표계 수</translation>
</message>
<message>
<source>This transformation would mirror the drawing or stretch it in one direction, which cannot be done to its circles and texts. Use plane systems, or a Helmert transformation.</source>
<translation>이 변환은 도면을 뒤집거나 한쪽으로 늘이므로 원과 문자에 적용할 수 없습니다. 평면좌표계나 헬머트 변환을 쓰십시오.</translation>
</message>
<message>
<source>These entities are left in the old place: {kinds}. Each is of an unknown kind or extent, tilted, broken or far outside Korea. Move or explode them in your CAD program. You can find them by layer and handle: {examples}.</source>
<translation>다음 객체는 옮기지 못해 원래 자리에 남았습니다: {kinds}. 종류나 범위를 알 수 없거나, 기울어졌거나, 손상되었거나, 한국에서 멀리 벗어난 객체입니다. CAD 프로그램에서 옮기거나 분해하십시오. 도면층과 핸들: {examples}.</translation>
</message>
<message>
<source>These external references (xrefs) or blocks are left alone, because this file does not show where their contents lie: {names}. Reproject each referenced drawing too, or bind it in your CAD program and run the tool again.</source>
<translation>다음 외부 참조(xref)나 블록은 내용이 놓이는 위치를 이 파일로는 알 수 없어 그대로 두었습니다: {names}. 참조된 도면도 각각 변환하거나, CAD 프로그램에서 결합(bind)한 뒤 다시 실행하십시오.</translation>
</message>
<message>
<source>A block can only be moved as a whole, so the edges of these wide blocks are misplaced by the distances shown: {names}. Explode them in your CAD program, and run the tool again.</source>
<translation>블록은 통째로만 옮길 수 있어, 다음의 넓은 블록은 가장자리가 괄호 안의 거리만큼 어긋납니다: {names}. CAD 프로그램에서 분해한 뒤 다시 실행하십시오.</translation>
</message>
<message>
<source>Ordinate dimensions ({count}) are moved with their origin, so they still print the old coordinates. Draw them again for the new ones.</source>
<translation>세로좌표 치수 {count}개는 원점과 함께 옮겼으므로 옛 좌표가 그대로 적혀 있습니다. 새 좌표가 필요하면 다시 기입하십시오.</translation>
</message>
<message>
<source>The drawing's geographic location (GEODATA) still names the old system and place. Remove it or set it again in your CAD program, or its maps and exports will be misplaced.</source>
<translation>도면의 지리적 위치(GEODATA)는 옛 좌표계와 위치 그대로입니다. CAD 프로그램에서 제거하거나 다시 지정하십시오. 그대로 두면 지도와 내보낸 자료의 위치가 어긋납니다.</translation>
</message>
<message>
<source>Paper space was not changed. In your CAD program, point its viewports at the drawing's new position.</source>
<translation>도면 공간은 바꾸지 않았습니다. CAD 프로그램에서 뷰포트를 도면의 새 위치에 맞추십시오.</translation>
</message>
<message>
<source>Reproject a drawing</source>
<translation>도면 좌표 변환</translation>
</message>
<message>
<source>Converts a DXF drawing between Korean coordinate systems, or by a local transformation. Only the coordinates change, and the rotations and sizes that depend on them. CAD layers and blocks, Korean text, styles, heights and paper space are kept exactly as they are.
A DXF file does not record its coordinate system, so change the source system from “The layer's own CRS” to the true one, or give a transformation file. An entity that cannot be moved stays where it was, and is reported in the log.</source>
<translation>DXF 도면을 한국 좌표계 사이에서, 또는 지역 변환계수로 변환합니다. 좌표와 그에 따르는 회전·크기만 바뀝니다. 도면층, 블록, 한글 문자, 스타일, 높이, 도면 공간은 그대로 유지됩니다.
DXF에는 좌표계가 기록되지 않으므로 원본 좌표계를 “레이어의 좌표계”에서 실제 좌표계로 바꾸거나 변환 파일을 지정하십시오. 옮길 수 없는 객체는 원래 자리에 두고 로그에 알립니다.</translation>
</message>
<message>
<source>Drawing</source>
<translation>도면</translation>
</message>
<message>
<source>A DXF file in text (ASCII) form. If it is drawn in 간 rather than metres, set “Unit of the source”.</source>
<translation>텍스트(ASCII) 형식의 DXF 파일입니다. 미터가 아니라 간 단위로 그렸으면 “원본의 단위”에서 간을 고르십시오.</translation>
</message>
<message>
<source>Reprojected drawing</source>
<translation>변환된 도면</translation>
</message>
<message>
<source>The same drawing in the target system.</source>
<translation>대상 좌표계로 옮긴 같은 도면입니다.</translation>
</message>
<message>
<source>Number of entities moved</source>
<translation>옮긴 객체 수</translation>
</message>
<message>
<source>Number of entities not moved</source>
<translation>옮기지 못한 객체 수</translation>
</message>
<message>
<source>{file} has nothing in model space that could be moved. Check the file.</source>
<translation>{file}의 모형 공간에 옮길 수 있는 객체가 없습니다. 파일을 확인하십시오.</translation>
</message>
<message>
<source>OUTPUT is written as DXF. Give it a name that ends in .dxf.</source>
<translation>OUTPUT은 DXF로 저장됩니다. 이름이 .dxf로 끝나게 하십시오.</translation>
</message>
<message>
<source>{count} entities were moved.</source>
<translation>객체 {count}개를 옮겼습니다.</translation>
</message>
<message>
<source>A DXF file does not store a CRS. When you open the result in QGIS, set its CRS to {system}.</source>
<translation>DXF에는 좌표계가 저장되지 않습니다. 결과를 QGIS에서 열 때 좌표계를 {system}(으)로 지정하십시오.</translation>
</message>
<message>
<source>it lands at {place}, far outside Korea</source>
<translation>우리나라에서 멀리 벗어난 {place}에 놓입니다</translation>
</message>
<message>
<source>These features have no geometry, and were written without one: {rows}.</source>
<translation>다음 객체는 도형이 없어 속성만 저장했습니다: {rows}.</translation>
</message>
<message>
<source>Reproject a layer</source>
<translation>레이어 좌표 변환</translation>
</message>
<message>
<source>Converts a layer of points, lines or polygons between Korean coordinate systems, keeping parts, curves, Z, M and attributes.
If the layer's CRS is wrong, choose the true system as the source. If the CRS names the right system but its definition is faulty (a datum named only Bessel, or a +towgs84 shift copied from the web), the tool corrects it and says so in the log.
To convert all the layers of a ZIP, KML, GPX or GeoPackage file, give the file's path, and save the result as a GeoPackage or leave it temporary. A sheet of the national digital map (.ngi with its .nda) is read in the same way. It states no CRS, so choose its system as the source.</source>
<translation>점, 선, 폴리곤 레이어를 우리나라 좌표계 사이에서 변환합니다. 다중 부분, 곡선, Z, M, 속성은 그대로 둡니다.
레이어의 좌표계가 틀렸으면 원본 좌표계에서 실제 좌표계를 선택하십시오. 좌표계는 맞지만 정의에 결함이 있으면(베셀만 적힌 측지계, 인터넷에서 복사한 +towgs84) 자동으로 바로잡고 로그에 알립니다.
ZIP, KML, GPX, GeoPackage 파일의 모든 레이어를 변환하려면 파일 경로를 지정하고, 결과를 GeoPackage로 저장하거나 임시로 두십시오. 수치지도 도엽(.ngi와 .nda)도 같은 방법으로 읽습니다. 이 파일에는 좌표계가 적혀 있지 않으므로 원본 좌표계를 고르십시오.</translation>
</message>
<message>
<source>A layer of points, lines or polygons.</source>
<translation>점, 선 또는 폴리곤 레이어입니다.</translation>
</message>
<message>
<source>Source system</source>
<translation>원본 좌표계</translation>
</message>
<message>
<source>The system that the coordinates are really in. It overrides the layer's CRS.</source>
<translation>좌표값의 실제 좌표계입니다. 레이어의 좌표계보다 우선합니다.</translation>
</message>
<message>
<source>Tick this if the layer was drawn with the surveyor's X (north) as the map's X (east).</source>
<translation>측량의 X(종선)를 지도의 X(동쪽)로 그린 레이어이면 선택하십시오.</translation>
</message>
<message>
<source>The geometry has north and east swapped</source>
<translation>도형의 종선·횡선이 뒤바뀌어 있음</translation>
</message>
<message>
<source>Reprojected layer</source>
<translation>좌표 변환한 레이어</translation>
</message>
<message>
<source>Layer “{layer}”: {count} features.</source>
<translation>레이어 “{layer}”: 피처 {count}개.</translation>
</message>
<message>
<source>Part of {file} is far outside Korea. Clip it first.</source>
<translation>{file}의 일부가 한국에서 멀리 벗어납니다. 먼저 잘라내십시오.</translation>
</message>
<message>
<source>Reproject a raster</source>
<translation>래스터 좌표 변환</translation>
</message>
<message>
<source>Converts a scanned sheet, an orthophoto or a terrain model between Korean coordinate systems, or by a local transformation. The raster must be georeferenced, for example by a world file, but its CRS may be missing or wrong.
The bands, the palette and the no-data value are kept. Heights are not changed.</source>
<translation>스캔한 도면, 정사영상, 수치표고모형을 한국 좌표계 사이에서, 또는 지역 변환계수로 변환합니다. 래스터에 월드 파일 같은 위치 정보는 있어야 하지만, 좌표계는 없거나 틀려도 됩니다.
밴드, 팔레트, NoData는 유지됩니다. 높이 값은 바꾸지 않습니다.</translation>
</message>
<message>
<source>Raster</source>
<translation>래스터</translation>
</message>
<message>
<source>Any raster file that has coordinates, or a terrain model as X Y Z text.</source>
<translation>좌표가 있는 래스터 파일, 또는 X Y Z 텍스트로 된 수치표고모형입니다.</translation>
</message>
<message>
<source>Nearest cell</source>
<translation>최근린</translation>
</message>
<message>
<source>Bilinear</source>
<translation>공일차</translation>
</message>
<message>
<source>Cubic</source>
<translation>3차 회선</translation>
</message>
<message>
<source>Nearest keeps every value, and suits maps and classes. The others suit photos and heights.</source>
<translation>최근린은 값을 그대로 두므로 지도와 분류 자료에 알맞습니다. 나머지는 사진과 높이에 알맞습니다.</translation>
</message>
<message>
<source>Resampling</source>
<translation>재배열 방법</translation>
</message>
<message>
<source>The world file has north and east swapped</source>
<translation>월드 파일의 종선과 횡선이 바뀌어 있음</translation>
</message>
<message>
<source>Tick this if the world file has the surveyor's X (north) where the map's X (east) belongs.</source>
<translation>월드 파일에서 지도의 X(동쪽) 자리에 측량의 X(종선)를 적었으면 선택하십시오.</translation>
</message>
<message>
<source>Reprojected raster</source>
<translation>변환된 래스터</translation>
</message>
<message>
<source>A GeoTIFF in the target system.</source>
<translation>대상 좌표계의 GeoTIFF입니다.</translation>
</message>
<message>
<source>{raster} is a geoid. Its heights are valid only on its own datum, so it cannot be reprojected. Use it as it is.</source>
<translation>{raster}은(는) 지오이드입니다. 지오이드고는 원래 측지계에서만 유효하므로 좌표 변환할 수 없습니다. 그대로 쓰십시오.</translation>
</message>
<message>
<source>The raster has a colour palette, whose values cannot be interpolated, so it is resampled by the nearest cell.</source>
<translation>색상 팔레트가 있는 래스터는 값을 보간할 수 없으므로 최근린 방법을 씁니다.</translation>
</message>
<message>
<source>These features lie outside their zone of the target system {system}, where the scale error grows: {rows}.</source>
<translation>다음 객체는 대상 좌표계 {system}의 구역 밖에 있어 축척 오차가 커집니다: {rows}.</translation>
</message>
<message>
<source>These features lie outside the datum shift's area of use, so their positions may be metres off: {rows}.</source>
<translation>다음 객체는 측지계 변환의 적용 범위 밖에 있어 위치가 수 m 어긋날 수 있습니다: {rows}.</translation>
</message>
<message>
<source>The system that the coordinates are really in. It is not used with a transformation file.</source>
<translation>좌표의 실제 좌표계입니다. 변환 파일을 지정하면 쓰지 않습니다.</translation>
</message>
<message>
<source>Automatic is EPSG:5186. With a transformation file, it is the target system recorded in that file.</source>
<translation>자동은 EPSG:5186입니다. 변환 파일을 지정하면 그 파일에 기록된 변환 후 좌표계입니다.</translation>
</message>
<message>
<source>A file from “Fit a local transformation”. If you give one, it is used instead of a conversion from the source system to the target system.</source>
<translation>“지역 변환계수 산출”로 만든 파일입니다. 지정하면 원본·대상 좌표계 사이의 변환 대신 이 파일로 변환합니다.</translation>
</message>
<message>
<source>For a transformation fitted with the Blocks model: the name of the block of land that the whole drawing or raster lies in.</source>
<translation>평균편차조정으로 산출한 변환계수일 때, 도면이나 래스터 전체가 속한 블록(지구를 나눈 구획)의 이름입니다.</translation>
</message>
<message>
<source>The transformation leads to {system}, but TARGET is a different system. Choose {system} as TARGET.</source>
<translation>이 변환계수의 변환 후 좌표계는 {system}인데 TARGET이 이와 다릅니다. TARGET을 {system}(으)로 고르십시오.</translation>
</message>
<message>
<source>SOURCE and SOURCE_UNIT are ignored, because the transformation file defines the conversion.</source>
<translation>변환 파일에 따라 변환하므로 SOURCE와 SOURCE_UNIT은 무시합니다.</translation>
</message>
<message>
<source>About {share:.0%} of {file} is outside the area enclosed by the common points, where nothing checks the fit.</source>
<translation>{file}의 약 {share:.0%}가 공통점으로 둘러싸인 범위 밖에 있어 변환이 검증되지 않습니다.</translation>
</message>
<message>
<source>In {system}, {file} is far outside Korea. Check SOURCE, and that its unit is the metre; to find the system, run “Identify a layer's system”.</source>
<translation>{system}(으)로 읽으면 {file}이(가) 한국에서 멀리 벗어납니다. SOURCE와, 단위가 미터인지를 확인하십시오. 좌표계를 모르면 “레이어 좌표계 판별”을 실행하십시오.</translation>
</message>
<message>
<source>{file} lies around {place}.</source>
<translation>{file}의 위치는 {place} 부근입니다.</translation>
</message>
<message>
<source>{name} would have no CRS, because QGIS has lost the definition of {crs}. Save the project and start QGIS again.</source>
<translation>QGIS에서 {crs}의 정의가 사라져 {name}에 좌표계를 지정할 수 없습니다. 프로젝트를 저장하고 QGIS를 다시 시작하십시오.</translation>
</message>
<message>
<source>{system} is good to metres only, because each district of the old local triangulation has its own rotation and scale. Its coordinates may also be in 간 instead of metres. For better accuracy, run “Fit a local transformation” on common points.</source>
<translation>구소삼각 지구마다 회전과 축척이 달라 {system}의 정확도는 수 m 수준이며, 좌표가 간 단위일 수도 있습니다. 정확도를 높이려면 공통점으로 “지역 변환계수 산출”을 실행하십시오.</translation>
</message>
<message>
<source>The CRS of {owner} is defective: {defect}. It is read as {system}.</source>
<translation>{owner}의 좌표계 정의에 결함이 있습니다({defect}). {system}(으)로 읽습니다.</translation>
</message>
<message>
<source>The CRS of {owner} is used as written, though {defect}.</source>
<translation>{owner}의 좌표계를 적힌 그대로 씁니다(주의: {defect}).</translation>
</message>
<message>
<source>QGIS could not save a custom CRS. Check that the profile folder can be written.</source>
<translation>QGIS가 사용자 정의 좌표계를 저장하지 못했습니다. 프로필 폴더에 쓸 수 있는지 확인하십시오.</translation>
</message>
<message>
<source>These columns are read together as one angle: {columns}.</source>
<translation>다음 열을 합쳐 하나의 각으로 읽습니다: {columns}.</translation>
</message>
<message>
<source>The angle in {columns} has only whole minutes, and a minute of latitude is 1.8 km. If its seconds are in another column, give that column a header such as 위도_초.</source>
<translation>{columns}의 각은 분 단위까지만 있습니다. 위도 1분은 1.8 km입니다. 초가 다른 열에 있으면 그 열의 머리글을 위도_초처럼 바꾸십시오.</translation>
</message>
<message>
<source>The numbers in column “{header}” are divided by {divisor:,}.</source>
<translation>“{header}” 열의 숫자를 {divisor:,}(으)로 나눕니다.</translation>
</message>
<message>
<source>Column “{header}” is read as decimal degrees without their point, but its digits could also be degrees, minutes and seconds. If 373015500 means 37°30′15.5″, tick PACKED.</source>
<translation>“{header}” 열을 소수점을 뺀 십진 도로 읽었지만, 도·분·초를 이어 쓴 숫자일 수도 있습니다. 373015500이 37°30′15.5″라는 뜻이면 PACKED를 체크하십시오.</translation>
</message>
<message>
<source>Cannot tell which angle these minutes or seconds belong to: {unused}. Without them, the angle in {used} is incomplete. Give the columns of each angle matching headers, such as 위도_도, 위도_분 and 위도_초.</source>
<translation>다음 분·초 열이 어느 각에 속하는지 알 수 없습니다: {unused}. 이 열이 없으면 {used}의 각은 불완전합니다. 한 각을 이루는 열의 머리글을 위도_도, 위도_분, 위도_초처럼 서로 맞추십시오.</translation>
</message>
<message>
<source>These columns of minutes or seconds are not used: {unused}. The values in {used} are not whole numbers, so they are taken as the complete angle.</source>
<translation>다음 분·초 열은 쓰지 않습니다: {unused}. {used}의 값이 정수가 아니므로 그 값을 완전한 각으로 봅니다.</translation>
</message>
<message>
<source>Give both {north} and {east}, as two different columns, or neither.</source>
<translation>{north}와(과) {east}에 서로 다른 두 열을 지정하거나 둘 다 비워 두십시오.</translation>
</message>
<message>
<source>their addresses</source>
<translation>각 행의 주소</translation>
</message>
<message>
<source>their own latitudes and longitudes</source>
<translation>각 행의 경위도</translation>
</message>
<message>
<source>They would fit with north and east swapped.</source>
<translation>북쪽과 동쪽 좌표를 맞바꾸면 맞습니다.</translation>
</message>
<message>
<source>No system of the catalogue fits the rows. Check SOURCE, and the columns of addresses or of latitude and longitude.</source>
<translation>목록의 어느 좌표계도 맞지 않습니다. SOURCE 설정과 주소 또는 경위도 열을 확인하십시오.</translation>
</message>
<message>
<source>They would fit {systems}. Check SOURCE.</source>
<translation>맞는 좌표계: {systems}. SOURCE을(를) 확인하십시오.</translation>
</message>
<message>
<source>very far</source>
<translation>아주 크게</translation>
</message>
<message>
<source>Read as {system}, the rows of {table} lie {distance} from {clue}. {cure}</source>
<translation>{table}을(를) {system}(으)로 읽으면 {clue}와(과) {distance} 어긋납니다. {cure}</translation>
</message>
<message>
<source>The codes of eight digits are taken to name {size} cells, because each is the corner of such a cell. If they name cells of another size, choose it in CODE_SIZE.</source>
<translation>여덟 자리 코드가 모두 {size} 격자의 모서리에 놓이므로 그 크기의 격자로 봅니다. 다른 크기라면 CODE_SIZE에서 고르십시오.</translation>
</message>
<message>
<source>A national point number names a 10 m square. Each point is placed at the centre of its square, so it is good to 10 m.</source>
<translation>국가지점번호는 10 m 격자를 가리킵니다. 각 점을 격자의 중심에 놓으므로 정확도는 10 m입니다.</translation>
</message>
<message>
<source>The codes name cells of {sizes}. Each point is placed at the centre of its cell.</source>
<translation>코드가 가리키는 격자의 크기는 {sizes}입니다. 각 점을 격자의 중심에 놓습니다.</translation>
</message>
<message>
<source>The codes of these rows name cells of another size than {size}, which is the commonest: {rows}. Check that they have lost no digits.</source>
<translation>다음 행의 코드는 가장 많은 {size} 격자와 크기가 다릅니다: {rows}. 빠진 숫자가 없는지 확인하십시오.</translation>
</message>
<message>
<source>These sheets of {file} have no columns for backsight and foresight, and are left out: {sheets}.</source>
<translation>{file}의 다음 시트는 후시와 전시 열이 없어 제외합니다: {sheets}.</translation>
</message>
<message>
<source>{file} holds only the attributes of a map sheet. Put the .ngi file of the same name beside it.</source>
<translation>{file}에는 도엽의 속성만 들어 있습니다. 이름이 같은 .ngi 파일을 같은 폴더에 두십시오.</translation>
</message>
<message>
<source>{file} has no layer “{layer}”. Its layers are: {layers}.</source>
<translation>{file}에 “{layer}” 레이어가 없습니다. 있는 레이어: {layers}.</translation>
</message>
<message>
<source>“{header}” is taken as north, since only then do the rows agree with {clue}.</source>
<translation>“{header}”을(를) 북쪽 좌표로 봅니다. 그래야만 {clue}와(과) 맞습니다.</translation>
</message>
<message>
<source>“{header}” is taken as east, following the convention of those who publish data in this form.</source>
<translation>이 형식의 자료를 배포하는 곳의 관례에 따라 “{header}”을(를) 동쪽 좌표로 봅니다.</translation>
</message>
<message>
<source>Cannot tell which of “{x}” and “{y}” is north. With “{x}” as north the points land at {surveyor}; with “{x}” as east, at {gis}. Name the columns in {north} and {east}. If neither place is right, check SOURCE.</source>
<translation>“{x}”와(과) “{y}” 중 어느 것이 종선인지 알 수 없습니다. “{x}”이(가) 종선이면 {surveyor}에, “{x}”이(가) 횡선이면 {gis}에 놓입니다. {north}와(과) {east}에 열을 지정하십시오. 둘 다 아니면 SOURCE 설정을 확인하십시오.</translation>
</message>
<message>
<source>“{header}” is taken as north, because that puts the points inside the system's zone, at {chosen}. With north and east swapped, the points also lie in Korea, at {other}, and nationwide data is often kept in a single zone. If the second place is the right one, choose the columns in {north} and {east}.</source>
<translation>“{header}”을(를) 종선으로 보면 점이 좌표계의 적용 구역 안인 {chosen}에 놓이므로 그렇게 읽습니다. 다만 종선과 횡선을 맞바꾸어도 국내인 {other}에 놓이며, 전국 자료는 한 원점으로 관리하는 경우가 많습니다. 맞바꾼 위치가 맞다면 {north}와(과) {east}에 열을 지정하십시오.</translation>
</message>
<message>
<source>The headers do not say which axis is north. “{header}” is taken as north, because only then do the points lie inside the system's zone.</source>
<translation>머리글로는 어느 축이 종선인지 알 수 없습니다. “{header}”을(를) 종선으로 볼 때만 점이 좌표계의 적용 구역 안에 놓이므로 그렇게 읽습니다.</translation>
</message>
<message>
<source>North and east look swapped in {table}: as given, the points land at {given}; the other way round, at {swapped}, inside the zone. Check {north} and {east}.</source>
<translation>{table}의 종선과 횡선이 뒤바뀐 것 같습니다. 지금대로면 {given}에 놓이고, 맞바꾸면 구역 안인 {swapped}에 놓입니다. {north}와(과) {east}을(를) 확인하십시오.</translation>
</message>
<message>
<source>The coordinates of {table} look like degrees, but {system} is in metres. Choose a latitude and longitude system as SOURCE, or name the plane columns in NORTH_FIELD and EAST_FIELD.</source>
<translation>{table}의 좌표는 도 단위로 보이는데 {system}은(는) 미터 단위입니다. SOURCE에서 경위도 좌표계를 선택하거나 NORTH_FIELD와 EAST_FIELD에 평면좌표 열을 지정하십시오.</translation>
</message>
<message>
<source>The coordinates of {table} look like metres, but {system} is in degrees. (A GeoJSON file that states no CRS is read as degrees.) Choose the right system as SOURCE. If you do not know it, run “Identify a layer's system”.</source>
<translation>{table}의 좌표는 미터 단위로 보이는데 {system}은(는) 도 단위입니다. 좌표계가 적히지 않은 GeoJSON 파일은 경위도로 읽힙니다. SOURCE에서 실제 좌표계를 선택하십시오. 모르면 “레이어 좌표계 판별”을 실행하십시오.</translation>
</message>
<message>
<source>Positions are read from the geometry of {table}.</source>
<translation>위치는 {table}의 도형에서 읽습니다.</translation>
</message>
<message>
<source>The headers of {table} state {stated}, but it is read as {system}. Check SOURCE.</source>
<translation>{table}의 열 이름에는 {stated}이(가) 적혀 있는데 {system}(으)로 읽습니다. SOURCE을(를) 확인하십시오.</translation>
</message>
<message>
<source>The header “{header}” names another datum than that of {system}. The old and the modern datum lie 360 m apart. Check SOURCE.</source>
<translation>머리글 “{header}”의 측지계가 {system}의 측지계와 다릅니다. 지역측지계와 세계측지계는 360 m 차이가 납니다. SOURCE를 확인하십시오.</translation>
</message>
<message>
<source>The table has no header row, so the coordinate columns are recognised by their values.</source>
<translation>머리글이 없어 값을 보고 좌표 열을 찾습니다.</translation>
</message>
<message>
<source>{table} does not hold points. For lines and polygons, use “Reproject a layer”.</source>
<translation>{table}은(는) 점 레이어가 아닙니다. 선과 폴리곤에는 “레이어 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>SOURCE is {system}; check that this is right.</source>
<translation>SOURCE 값은 {system}입니다. 맞는지 확인하십시오.</translation>
</message>
<message>
<source>its geometry is not a single point; use “Reproject a layer”, or split it</source>
<translation>도형이 점 하나가 아닙니다. “레이어 좌표 변환”을 쓰거나 단일 부분으로 나누십시오</translation>
</message>
<message>
<source>Every latitude and longitude is a whole degree. If the minutes and seconds are in the next columns, give those columns the headers 분 and 초.</source>
<translation>모든 경위도가 분·초 없이 정수로만 되어 있습니다. 분과 초가 다음 열에 있다면 그 열의 머리글을 분, 초로 바꾸십시오.</translation>
</message>
<message>
<source>These rows lie far from all the others, and may be in another system or zone: {rows}.</source>
<translation>다른 행들과 멀리 떨어져 있어 좌표계나 투영원점이 다를 수 있는 행: {rows}.</translation>
</message>
<message>
<source>{raster} holds the errors of a geoid; it is not a geoid. Choose the raster of geoid heights.</source>
<translation>{raster}은(는) 지오이드가 아니라 지오이드의 오차를 담은 래스터입니다. 지오이드고 래스터를 선택하십시오.</translation>
</message>
<message>
<source>{raster} is not on a grid of latitude and longitude. Run “Import a geoid grid” on it.</source>
<translation>{raster}은(는) 경위도 격자가 아닙니다. 먼저 “지오이드 격자 가져오기”를 실행하십시오.</translation>
</message>
<message>
<source>{raster} is very large, so only the part around Korea is read.</source>
<translation>{raster}이(가) 매우 커서 우리나라 부근만 읽습니다.</translation>
</message>
<message>
<source>{raster} could not be read; it may be cut off. Copy it again.</source>
<translation>{raster}을(를) 읽을 수 없습니다. 파일이 잘렸을 수 있으니 다시 복사하십시오.</translation>
</message>
<message>
<source>{raster} needs at least two rows and two columns. Check the file.</source>
<translation>{raster}에는 행과 열이 둘 이상 있어야 합니다. 파일을 확인하십시오.</translation>
</message>
<message>
<source>The values of {raster} reach {metres:.0f} m, which no geoid does. Check that the raster is a geoid, with heights in metres.</source>
<translation>{raster}의 값이 {metres:.0f} m에 이르러 지오이드고로 보기에는 너무 큽니다. 미터 단위의 지오이드 래스터인지 확인하십시오.</translation>
</message>
<message>
<source>{file} lists the centres of {columns} × {rows} cells of size {size:g}, of which {empty} have no height.</source>
<translation>{file}에는 크기가 {size:g}인 셀 {columns} × {rows}개의 중심이 적혀 있고, 그중 {empty}개에는 높이가 없습니다.</translation>
</message>
<message>
<source>X, or the first of three unnamed columns, is read as east. If it is north, tick SWAP_AXES.</source>
<translation>X 열(머리글이 없으면 세 열 가운데 첫 열)을 횡선(동)으로 읽습니다. 종선(북)이라면 SWAP_AXES를 체크하십시오.</translation>
</message>
<message>
<source>{raster} is not a raster file that GDAL opens. Save it as a GeoTIFF first.</source>
<translation>{raster}은(는) GDAL이 여는 래스터 파일이 아닙니다. 먼저 GeoTIFF로 저장하십시오.</translation>
</message>
<message>
<source>{raster} has no coordinates. Put its world file (.tfw, .jgw) beside it under the same name, or place it with QGIS's Georeferencer.</source>
<translation>{raster}에 좌표가 없습니다. 같은 이름의 월드 파일(.tfw, .jgw)을 옆에 두거나 QGIS의 지리참조기로 위치를 잡으십시오.</translation>
</message>
<message>
<source>{name} could not be opened as a raster file. Run “Import a geoid grid” on it.</source>
<translation>{name}을(를) 래스터 파일로 열 수 없습니다. 먼저 “지오이드 격자 가져오기”를 실행하십시오.</translation>
</message>
<message>
<source>Geoid: {raster}, on {datum}.</source>
<translation>지오이드: {raster}, 측지계 {datum}.</translation>
</message>
<message>
<source>North (X) or latitude</source>
<translation>종선(X) 또는 위도</translation>
</message>
<message>
<source>East (Y) or longitude</source>
<translation>횡선(Y) 또는 경도</translation>
</message>
<message>
<source>Point number or grid code</source>
<translation>국가지점번호·격자 코드</translation>
</message>
<message>
<source>Ellipsoidal height</source>
<translation>타원체고</translation>
</message>
<message>
<source>Orthometric height</source>
<translation>표고</translation>
</message>
<message>
<source>Deflection ξ, north (″)</source>
<translation>연직선편차 ξ, 남북(″)</translation>
</message>
<message>
<source>Deflection η, east (″)</source>
<translation>연직선편차 η, 동서(″)</translation>
</message>
<message>
<source>Standard deviation of ξ (″)</source>
<translation>ξ의 표준편차(″)</translation>
</message>
<message>
<source>Standard deviation of η (″)</source>
<translation>η의 표준편차(″)</translation>
</message>
<message>
<source>Standard deviation of the geoid height (m)</source>
<translation>지오이드고의 표준편차(m)</translation>
</message>
<message>
<source>Standard deviation of the position (m)</source>
<translation>수평위치의 표준편차(m)</translation>
</message>
<message>
<source>Standard deviation of the height (m)</source>
<translation>높이의 표준편차(m)</translation>
</message>
<message>
<source>Astronomic azimuth</source>
<translation>천문방위각</translation>
</message>
<message>
<source>Backsight</source>
<translation>후시</translation>
</message>
<message>
<source>Horizontal angle</source>
<translation>수평각</translation>
</message>
<message>
<source>Standard deviation of the angle (″)</source>
<translation>각의 표준편차(″)</translation>
</message>
<message>
<source>Standard deviation of the zenith angle (″)</source>
<translation>천정각의 표준편차(″)</translation>
</message>
<message>
<source>Standard deviation of the distance (m)</source>
<translation>거리의 표준편차(m)</translation>
</message>
<message>
<source>Levelled difference, back</source>
<translation>고저차(복)</translation>
</message>
<message>
<source>Length of the run</source>
<translation>구간 거리</translation>
</message>
<message>
<source>Standard deviation of the difference (m)</source>
<translation>고저차의 표준편차(m)</translation>
</message>
<message>
<source>North (X) before</source>
<translation>변환 전 종선(X)</translation>
</message>
<message>
<source>East (Y) before</source>
<translation>변환 전 횡선(Y)</translation>
</message>
<message>
<source>North (X) after</source>
<translation>변환 후 종선(X)</translation>
</message>
<message>
<source>East (Y) after</source>
<translation>변환 후 횡선(Y)</translation>
</message>
<message>
<source>feature {number}</source>
<translation>객체 {number}</translation>
</message>
<message>
<source>{parameter}: {table} has no column “{name}”. Its columns are: {columns}.</source>
<translation>{parameter}: {table}에 “{name}” 열이 없습니다. 있는 열: {columns}.</translation>
</message>
<message>
<source>In {table}, the columns {columns} could each be “{role}”. Name the right one in {parameter}.</source>
<translation>{table}에서 {columns} 열이 모두 “{role}”일 수 있습니다. {parameter}에 맞는 열을 지정하십시오.</translation>
</message>
<message>
<source>{table} mentions the unit or notation “{unit}”, but its numbers are read without conversion. If the angles are written as DD.MMSS, tick PACKED.</source>
<translation>{table}에 “{unit}” 표기가 있지만 숫자를 환산하지 않고 그대로 읽습니다. 각도가 DD.MMSS 형식이라면 PACKED 옵션을 켜십시오.</translation>
</message>
<message>
<source>{role}: column “{header}” of {table}.</source>
<translation>{role}: {table}의 “{header}” 열.</translation>
</message>
<message>
<source>Column “{header}” is taken as “{role}”, because by convention h is the ellipsoidal height and H the orthometric height. The two heights differ by about 25 m. If the column holds the other height, choose the column for that height under Advanced.</source>
<translation>관례상 h는 타원체고, H는 표고이므로 “{header}” 열을 “{role}”(으)로 봅니다. 두 높이는 약 25 m 차이 납니다. 반대라면 고급 파라미터에서 열을 지정하십시오.</translation>
</message>
<message>
<source>{table} has no column for: {roles}. Name it in {parameters}, or give it a header such as {headers}. Its columns are: {columns}.</source>
<translation>{table}에 다음 열이 없습니다: {roles}. {parameters}에 지정하거나 머리글을 {headers}처럼 붙이십시오. 있는 열: {columns}.</translation>
</message>
<message>
<source>One column of {table} is named twice in {parameters}. Choose a different column for each. If two columns have the same header, such as X, enter the second as X_2.</source>
<translation>{parameters}에 {table}의 한 열이 두 번 지정되었습니다. 서로 다른 열을 지정하십시오. 머리글이 X로 같은 열이 둘이면 두 번째 열은 X_2처럼 입력하십시오.</translation>
</message>
<message>
<source>No row of {table} is usable. Check the system and the columns.</source>
<translation>{table}에 쓸 수 있는 행이 없습니다. 좌표계와 열을 확인하십시오.</translation>
</message>
<message>
<source>{table} is read as {encoding}, as its bytes show, though it states the encoding {label}.</source>
<translation>{table}에는 인코딩이 {label}(으)로 적혀 있지만, 실제 내용에 따라 {encoding}(으)로 읽습니다.</translation>
</message>
<message>
<source>{table} is read as {encoding}.</source>
<translation>{table}을(를) {encoding}(으)로 읽습니다.</translation>
</message>
<message>
<source>The .prj file of {table} contradicts itself: it has the code {code}, but the parameters of {stated}. Choose the right system as SOURCE.</source>
<translation>{table}의 .prj 파일에 적힌 코드는 {code}인데 매개변수는 {stated}의 것입니다. SOURCE에서 맞는 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>{table} has no header row, so its columns are called field_1, field_2 and so on.</source>
<translation>{table}에 머리글 행이 없어 열 이름을 field_1, field_2 등으로 붙입니다.</translation>
</message>
<message>
<source>The first {count} lines of {table} are taken for notes, and are not read.</source>
<translation>{table}의 처음 {count}줄은 설명문으로 보고 읽지 않습니다.</translation>
</message>
<message>
<source>In {columns}, the comma in a number such as 1,234 is read as a thousands mark. If it is a decimal comma, set DECIMAL in “Import a table”.</source>
<translation>{columns}의 1,234 같은 숫자는 쉼표를 천 단위 구분으로 읽습니다. 소수점이라면 “표 가져오기”에서 “소수점 기호”를 지정하십시오.</translation>
</message>
<message>
<source>{file} is named like a {format} file, but it is empty or does not start like one. Export the whole job from the instrument again, as raw data.</source>
<translation>{file}의 확장자는 {format} 형식이지만 파일이 비어 있거나 그 형식으로 시작하지 않습니다. 기계에서 작업 전체를 원시 데이터로 다시 내보내십시오.</translation>
</message>
<message>
<source>{file} is empty, damaged or cut off. Download or copy it again.</source>
<translation>{file}이(가) 비어 있거나 손상되었거나 잘려 있습니다. 다시 내려받거나 복사하십시오.</translation>
</message>
<message>
<source>Nothing in {file} could be opened as this input. It holds: {names}. Unpack it, and choose one of its files.</source>
<translation>{file} 안에 이 입력으로 열 수 있는 것이 없습니다. 들어 있는 파일: {names}. 압축을 풀고 그중 한 파일을 고르십시오.</translation>
</message>
<message>
<source>{file} cannot be opened without {missing}. Copy all the files of that name into one folder.</source>
<translation>{missing}이(가) 없어 {file}을(를) 열 수 없습니다. 이름이 같은 파일을 모두 한 폴더에 복사하십시오.</translation>
</message>
<message>
<source>QGIS cannot open {file} as the kind of layer that this input takes. The file may be damaged or cut off, or hold other data. Check it by adding it to the map.</source>
<translation>QGIS가 {file}을(를) 이 입력에 맞는 종류의 레이어로 열지 못합니다. 파일이 손상되었거나 잘렸거나 다른 종류의 자료일 수 있습니다. 지도에 추가해 확인하십시오.</translation>
</message>
<message>
<source>{file} has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
<translation>{file}에 “{sheet}” 시트가 없습니다. 있는 시트: {sheets}.</translation>
</message>
<message>
<source>Sheet “{sheet}” of {file} is read. Left out: {left}. To read another sheet, add that sheet to the map and choose it as the input, or enter “{example}” as the input.</source>
<translation>{file}의 “{sheet}” 시트를 읽습니다. 읽지 않은 시트: {left}. 다른 시트를 쓰려면 지도에 추가해서 선택하거나 “{example}”처럼 입력하십시오.</translation>
</message>
<message>
<source>Sheet “{sheet}” of {file} is read. The file's sheets are: {sheets}.</source>
<translation>{file}의 “{sheet}” 시트를 읽습니다. 파일에 있는 시트: {sheets}.</translation>
</message>
<message>
<source>{file} could not be opened as a workbook. Save it again as .xlsx or CSV, or install the Python package xlrd, which reads more .xls files.</source>
<translation>{file}을(를) 통합 문서로 열 수 없습니다. .xlsx나 CSV로 다시 저장하거나, 더 많은 .xls 파일을 읽는 Python 패키지 xlrd를 설치하십시오.</translation>
</message>
<message>
<source>{file} could not be opened as a workbook. Save it again as .xlsx or CSV.</source>
<translation>{file}을(를) 통합 문서로 열 수 없습니다. .xlsx나 CSV로 다시 저장하십시오.</translation>
</message>
<message>
<source>polygons</source>
<translation>면</translation>
</message>
<message>
<source>lines</source>
<translation>선</translation>
</message>
<message>
<source>points</source>
<translation>점</translation>
</message>
<message>
<source>Latitude, DMS</source>
<translation>위도(도분초)</translation>
</message>
<message>
<source>Longitude, DMS</source>
<translation>경도(도분초)</translation>
</message>
<message>
<source>Reason</source>
<translation>이유</translation>
</message>
<message>
<source>{name} would overwrite {other}: both are {file}. Choose another file.</source>
<translation>{name}이(가) {other}을(를) 덮어쓰게 됩니다. 둘 다 {file}입니다. 다른 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} cannot be written to {file}, which holds the attributes of a shapefile. Choose another name.</source>
<translation>{file}에는 셰이프파일의 속성이 들어 있어 {name}을(를) 저장할 수 없습니다. 다른 이름을 쓰십시오.</translation>
</message>
<message>
<source>{name} cannot be written to {file}. Choose a file in a folder that exists.</source>
<translation>{name}을(를) {file}에 저장할 수 없습니다. 이미 있는 폴더 안의 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} was not written: its points lie in several zones ({zones}), and a drawing has only one. Choose a single system as TARGET.</source>
<translation>{name}을(를) 쓰지 않았습니다. 점이 여러 투영원점({zones})에 걸쳐 있는데 도면의 좌표계는 하나뿐입니다. TARGET에서 좌표계 하나를 고르십시오.</translation>
</message>
<message>
<source>{name}: a DXF holds only the shapes, with names, heights and codes as text. It has no other columns, and does not state its CRS, which is {crs}.</source>
<translation>{name}: DXF에는 도형과 점명·높이·코드 문자만 들어갑니다. 다른 열과 좌표계 정보는 없습니다. 좌표계: {crs}.</translation>
</message>
<message>
<source>{name} is drawn in degrees. For CAD, convert the result to a plane system first.</source>
<translation>{name}은(는) 경위도(도 단위)로 그렸습니다. CAD에서 쓰려면 결과를 먼저 평면좌표계로 변환하십시오.</translation>
</message>
<message>
<source>{name}: the heights are taken from the column “{header}”.</source>
<translation>{name}: 높이는 “{header}” 열의 값입니다.</translation>
</message>
<message>
<source>{name}: these column names do not fit a {format} file in {encoding}, and are shortened: {columns}. A GeoPackage keeps them whole.</source>
<translation>{name}: 다음 열 이름은 {encoding} 인코딩의 {format} 파일에 다 들어가지 않아 줄였습니다: {columns}. GeoPackage에는 그대로 저장됩니다.</translation>
</message>
<message>
<source>{name}: a {format} file in {encoding} cuts these values short, or writes ? for letters that it lacks: {values}. A GeoPackage keeps them whole.</source>
<translation>{name}: {encoding} 인코딩의 {format} 파일에서는 다음 값이 잘리거나, 인코딩에 없는 글자가 ?로 바뀝니다: {values}. GeoPackage에는 그대로 저장됩니다.</translation>
</message>
<message>
<source>The encoding {encoding} cannot be written. Choose UTF-8 or windows-949.</source>
<translation>{encoding} 인코딩으로는 저장할 수 없습니다. UTF-8이나 windows-949를 선택하십시오.</translation>
</message>
<message>
<source>{name} is a table with no shapes, which a {format} file cannot hold. Choose a GeoPackage, CSV or Excel file.</source>
<translation>{name}은(는) 도형이 없는 표여서 {format} 파일에 담을 수 없습니다. GeoPackage, CSV 또는 Excel 파일을 고르십시오.</translation>
</message>
<message>
<source>{name}: a {format} file holds no geometry.</source>
<translation>{name}: {format} 파일에는 도형이 저장되지 않습니다.</translation>
</message>
<message>
<source>The layer mixes points, lines or polygons, and a shapefile, geodatabase or temporary layer holds one kind only. Save {name} as a GeoPackage, or add each kind to QGIS and run on it alone.</source>
<translation>레이어에 점, 선, 폴리곤이 섞여 있는데 셰이프파일, 지오데이터베이스, 임시 레이어에는 한 종류만 담을 수 있습니다. {name}을(를) GeoPackage로 저장하거나, 종류별로 QGIS에 추가하여 따로 실행하십시오.</translation>
</message>
<message>
<source>The layer “{layer}” is being edited, and its file would be replaced. Stop editing it, or choose another file.</source>
<translation>편집 중인 “{layer}” 레이어의 파일을 덮어쓰게 됩니다. 편집을 끝내거나 다른 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} is written as GeoTIFF. Give it a name that ends in .tif.</source>
<translation>{name}은(는) GeoTIFF로 저장됩니다. 이름이 .tif로 끝나게 하십시오.</translation>
</message>
<message>
<source>{name} would have no data at all. Check the extent and the inputs.</source>
<translation>{name}의 어느 셀에도 값이 없습니다. 범위와 입력을 확인하십시오.</translation>
</message>
<message>
<source>{name}: a {format} file cannot state the CRS {crs}, so set it each time you open the file. A GeoPackage keeps it.</source>
<translation>{name}: {format} 파일에는 좌표계 {crs}을(를) 기록할 수 없어 파일을 열 때마다 지정해야 합니다. GeoPackage에는 기록됩니다.</translation>
</message>
<message>
<source>{name} was not written: a {format} file cannot state the CRS {crs}, and would open in the wrong place. Choose a GeoPackage or a shapefile, or a KGD2002 system such as EPSG:5186.</source>
<translation>{name}을(를) 저장하지 않았습니다. {format} 파일에는 좌표계 {crs}을(를) 기록할 수 없어 엉뚱한 위치에 열리게 됩니다. GeoPackage나 셰이프파일, 또는 EPSG:5186 같은 세계측지계 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>{name}: a {format} file rounds coordinates, here by {mm:.0f} mm.</source>
<translation>{name}: {format} 파일은 좌표를 반올림하여 저장하므로 위치가 {mm:.0f} mm 달라집니다.</translation>
</message>
<message>
<source>curves</source>
<translation>곡선</translation>
</message>
<message>
<source>{name}: this layer of mixed shapes has lost its {parts}. To keep them, add each kind of shape to QGIS and run on it alone.</source>
<translation>{name}: 여러 종류의 도형이 섞인 이 레이어에서 {parts}이(가) 빠졌습니다. 보존하려면 도형을 종류별로 QGIS에 추가해 따로 실행하십시오.</translation>
</message>
<message>
<source>{name}: a {format} file does not keep {parts}. A GeoPackage does.</source>
<translation>{name}: {format} 파일에 저장되지 않는 것: {parts}. GeoPackage에는 저장됩니다.</translation>
</message>
<message>
<source>{name}: in a {format} file, the shapes that had no Z are given a Z of 0.</source>
<translation>{name}: Z가 없던 도형은 {format} 파일에서 Z가 0이 됩니다.</translation>
</message>
<message>
<source>only {found} of {count} features reached the file</source>
<translation>객체 {count}개 중 {found}개만 파일에 기록되었습니다</translation>
</message>
<message>
<source>none of the shapes reached the file</source>
<translation>도형이 파일에 하나도 기록되지 않았습니다</translation>
</message>
<message>
<source>{name}: a {format} file renames or drops the columns {columns}. A GeoPackage keeps them.</source>
<translation>{name}: {format} 파일에서 이름이 바뀌거나 빠진 열: {columns}. GeoPackage에는 그대로 저장됩니다.</translation>
</message>
<message>
<source>{name} could not be written: {detail}. Check the disk, or choose another file or format.</source>
<translation>{name}을(를) 저장하지 못했습니다: {detail}. 디스크를 확인하거나 다른 파일 또는 형식을 선택하십시오.</translation>
</message>
<message>
<source>{file} could not be replaced, so nothing was changed. Close it in Excel or whatever has it open, or choose another file.</source>
<translation>{file}을(를) 덮어쓸 수 없어 아무것도 바꾸지 않았습니다. 엑셀 등 이 파일을 연 프로그램을 닫거나 다른 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} cannot be written, because its path is too long. Choose a folder or a name that is at least {count} characters shorter.</source>
<translation>{name}의 경로가 너무 길어 쓸 수 없습니다. 폴더나 파일 이름을 {count}자 이상 줄이십시오.</translation>
</message>
<message>
<source>The run failed, and {files} could not be restored. Do not use those files. Their earlier versions are in {folders}.</source>
<translation>실행에 실패했고 {files}을(를) 원래대로 되돌리지 못했습니다. 이 파일은 쓰지 마십시오. 이전 파일은 {folders}에 있습니다.</translation>
</message>
<message>
<source>{file} keeps the style that was saved with it earlier. To get this tool's style, delete the saved style.</source>
<translation>{file}에는 전에 함께 저장한 스타일을 그대로 씁니다. 이 도구의 스타일을 쓰려면 저장된 스타일을 지우십시오.</translation>
</message>
<message>
<source>The layer “{layer}” shows the new result, and keeps its own style.</source>
<translation>“{layer}” 레이어는 스타일을 그대로 둔 채 새 결과를 보여 줍니다.</translation>
</message>
<message>
<source>{method}; origin {latitude:g}°N {longitude:.10g}°E; scale {scale:g}; false north {north:.0f} m, east {east:.0f} m</source>
<translation>{method}, 원점 {latitude:g}°N {longitude:.10g}°E, 축척계수 {scale:g}, 가산값 종선 {north:.0f} m·횡선 {east:.0f} m</translation>
</message>
<message>
<source>Gauss double projection</source>
<translation>가우스상사이중투영</translation>
</message>
<message>
<source>Gauss-Krüger</source>
<translation>가우스·크뤼거 투영</translation>
</message>
<message>
<source>pass</source>
<translation>합격</translation>
</message>
<message>
<source>FAIL</source>
<translation>불합격</translation>
</message>
<message>
<source>{check}, over the limit ({rule}): {rows}.</source>
<translation>{check} 허용범위 초과({rule}): {rows}.</translation>
</message>
<message>
<source>Check</source>
<translation>점검 항목</translation>
</message>
<message>
<source>Number</source>
<translation>개수</translation>
</message>
<message>
<source>The first {shown} of {total} rows are shown; the layer has all.</source>
<translation>전체 {total}행 중 처음 {shown}행입니다. 전체는 레이어에 있습니다.</translation>
</message>
<message>
<source>Method and constants</source>
<translation>방법과 상수</translation>
</message>
<message>
<source>Inputs and steps</source>
<translation>입력과 처리 단계</translation>
</message>
<message>
<source>{length:g}{unit} is drawn {mm:g} mm long</source>
<translation>{length:g}{unit} = 화살표 {mm:g} mm</translation>
</message>
<message>
<source>Outlier; may be cut short</source>
<translation>이상값(긴 화살표는 줄여 표시)</translation>
</message>
<message>
<source>Points and tables</source>
<translation>점과 표</translation>
</message>
<message>
<source>Layers, drawings and rasters</source>
<translation>레이어·도면·래스터</translation>
</message>
<message>
<source>Geoid and heights</source>
<translation>지오이드와 높이</translation>
</message>
<message>
<source>GNSS baselines</source>
<translation>GNSS 기선</translation>
</message>
<message>
<source>Traverses and levelling</source>
<translation>트래버스와 수준측량</translation>
</message>
<message>
<source>Zones and reference</source>
<translation>투영 구역과 참고 계산</translation>
</message>
<message>
<source>Report: {tool}</source>
<translation>보고서: {tool}</translation>
</message>
<message>
<source>Number of rejected rows</source>
<translation>제외된 행 수</translation>
</message>
<message>
<source>There is not enough memory. Close other programs, or process the data in parts.</source>
<translation>메모리가 부족합니다. 다른 프로그램을 닫거나 자료를 나누어 처리하십시오.</translation>
</message>
<message>
<source>A file could not be read or written: {error}. Check the folder and the disk.</source>
<translation>파일을 읽거나 쓰지 못했습니다: {error}. 폴더와 디스크를 확인하십시오.</translation>
</message>
<message>
<source>The layer's own CRS</source>
<translation>레이어의 좌표계</translation>
</message>
<message>
<source>Another CRS (set it under Advanced)</source>
<translation>그 밖의 좌표계(고급 파라미터에서 지정)</translation>
</message>
<message>
<source>For any other CRS, choose “other” and set {name}_CRS.</source>
<translation>그 밖의 좌표계는 “other”를 고르고 {name}_CRS를 지정하십시오.</translation>
</message>
<message>
<source>{name} could not be opened as a layer or a table. Check its path and its filter.</source>
<translation>{name}을(를) 레이어나 표로 열 수 없습니다. 경로와 필터를 확인하십시오.</translation>
</message>
<message>
<source>{file} has {count} layers. Read: {read}. Left out: {left}. To read another layer, add that layer to the map and choose it as the input, or enter “{example}” as the input.</source>
<translation>{file}에는 레이어가 {count}개 있습니다. 읽은 레이어: {read}. 읽지 않은 레이어: {left}. 다른 레이어를 쓰려면 지도에 추가해서 선택하거나 “{example}”처럼 입력하십시오.</translation>
</message>
<message>
<source>To convert all the layers at once, save the result as a GeoPackage.</source>
<translation>모든 레이어를 한 번에 변환하려면 결과를 GeoPackage로 저장하십시오.</translation>
</message>
<message>
<source>{file} is a raster, but {name} takes a vector layer or a table. To convert a raster, use “Reproject a raster”.</source>
<translation>{file}은(는) 래스터인데 {name}에는 벡터 레이어나 표가 필요합니다. 래스터를 변환하려면 “래스터 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>SHEET is written as an Excel workbook. Give it a name that ends in .xlsx.</source>
<translation>SHEET는 엑셀 통합 문서로 저장합니다. 이름이 .xlsx로 끝나야 합니다.</translation>
</message>
<message>
<source>More files</source>
<translation>추가 파일</translation>
</message>
<message>
<source>Further instruments' files or staff books of the same job.</source>
<translation>같은 작업의 다른 측량기 파일이나 야장입니다.</translation>
</message>
<message>
<source>All files</source>
<translation>모든 파일</translation>
</message>
<message>
<source>{title}: another CRS</source>
<translation>{title}: 그 밖의 좌표계</translation>
</message>
<message>
<source>Used when “Another CRS” is chosen.</source>
<translation>“그 밖의 좌표계”를 골랐을 때 씁니다.</translation>
</message>
<message>
<source>The coordinate system of the input. A table has no CRS, so choose a system for it. For a layer, a system chosen here overrides the layer's CRS.</source>
<translation>입력 좌표의 좌표계입니다. 표에는 좌표계가 없으므로 선택해야 합니다. 레이어는 여기서 고른 좌표계가 레이어에 지정된 좌표계보다 우선합니다.</translation>
</message>
<message>
<source>Metres</source>
<translation>미터</translation>
</message>
<message>
<source>간 (20/11 m)</source>
<translation>간(20/11 m)</translation>
</message>
<message>
<source>Coordinates on the old local origins are often in 간 (about 1.818 m).</source>
<translation>구소삼각 원점의 좌표는 간(약 1.818 m) 단위인 경우가 많습니다.</translation>
</message>
<message>
<source>Unit of the source</source>
<translation>원본의 단위</translation>
</message>
<message>
<source>{column} column</source>
<translation>{column} 열</translation>
</message>
<message>
<source>Leave empty to use the geometry or, if there is no geometry, to find the column by its header.</source>
<translation>비워 두면 도형을 쓰고, 도형이 없으면 머리글로 열을 찾습니다.</translation>
</message>
<message>
<source>Leave empty to find it by its header, such as “{header}”.</source>
<translation>비워 두면 “{header}”나 같은 뜻의 우리말 머리글로 찾습니다.</translation>
</message>
<message>
<source>The system to convert to.</source>
<translation>변환 결과의 좌표계입니다.</translation>
</message>
<message>
<source>Datum of latitude and longitude</source>
<translation>경위도의 측지계</translation>
</message>
<message>
<source>Angles are packed as DD.MMSS</source>
<translation>각도가 DD.MMSS 형식임</translation>
</message>
<message>
<source>Reads 37.30155 as 37°30′15.5″. This notation is never detected automatically.</source>
<translation>37.30155를 37°30′15.5″로 읽습니다. 이 형식은 자동으로 인식하지 않습니다.</translation>
</message>
<message>
<source>Extent</source>
<translation>범위</translation>
</message>
<message>
<source>Cell size (arc minutes)</source>
<translation>셀 크기(분)</translation>
</message>
<message>
<source>One minute is about 1.8 km.</source>
<translation>1분은 약 1.8 km입니다.</translation>
</message>
<message>
<source>Each point with its residual (observed minus fitted) and its leave-one-out error (the residual when that point is left out of the fit).</source>
<translation>점마다 잔차(관측값 − 계산값)와 교차검증 오차(그 점을 빼고 계산했을 때의 잔차)를 담습니다.</translation>
</message>
<message>
<source>Rows that could not be used, each with its reason. It is loaded only if there are any.</source>
<translation>쓸 수 없었던 행과 그 이유입니다. 해당 행이 있을 때만 불러옵니다.</translation>
</message>
<message>
<source>Sheets to hand in</source>
<translation>제출용 성과표</translation>
</message>
<message>
<source>Report</source>
<translation>보고서</translation>
</message>
<message>
<source>One HTML file with the inputs, method and results, ready to print.</source>
<translation>입력, 방법, 결과를 담아 바로 인쇄할 수 있는 HTML 파일 하나입니다.</translation>
</message>
<message>
<source>{count} of {total} rows were rejected (see REJECTED):</source>
<translation>전체 {total}행 중 {count}행을 제외했습니다(REJECTED 참조):</translation>
</message>
<message>
<source>{crs} is ignored, because {name} is not “Another CRS”.</source>
<translation>{name}이(가) “그 밖의 좌표계”가 아니므로 {crs}은(는) 무시합니다.</translation>
</message>
<message>
<source>{name} is “Another CRS”, but {crs} is empty. Set it under Advanced.</source>
<translation>{name}이(가) “그 밖의 좌표계”인데 {crs}이(가) 비어 있습니다. 고급 파라미터에서 지정하십시오.</translation>
</message>
<message>
<source>{owner} has no CRS. Choose its system in {name}; if you do not know it, run “Identify a layer's system”.</source>
<translation>{owner}에 좌표계가 없습니다. {name}에서 좌표계를 선택하십시오. 모르면 “레이어 좌표계 판별”을 실행하십시오.</translation>
</message>
<message>
<source>System of {owner}: {system}.</source>
<translation>{owner}의 좌표계: {system}.</translation>
</message>
</context>
</TS>
