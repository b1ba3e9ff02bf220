<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
<name>KoreaGeodesy</name>
<message>
<source>The covariances differ too much in size to be solved together. Check their units.</source>
<translation>공분산의 크기 차이가 너무 커서 함께 풀 수 없습니다. 단위를 확인하십시오.</translation>
</message>
<message>
<source>Too many of the network's stations are tied to far ones for it to fit in memory. Adjust it in parts.</source>
<translation>멀리 떨어진 측점과 이어진 측점이 너무 많아 메모리에 들어가지 않습니다. 망을 나누어 조정하십시오.</translation>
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
<source>{system} cannot be in 간. Check SOURCE and SOURCE_UNIT.</source>
<translation>{system}은(는) 간 단위일 수 없습니다. SOURCE와 SOURCE_UNIT을 확인하십시오.</translation>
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
<source>The shift from {source} to {target} does not carry heights. Give all inputs on one datum.</source>
<translation>{source} → {target} 변환은 높이를 변환하지 못합니다. 모든 입력을 같은 측지계로 맞추십시오.</translation>
</message>
<message>
<source>The mean η is {mean:.1f}″, where about {usual:.1f}″ is usual on {datum}. That suggests the longitudes are really on {other} ({key}), 10.405″ away, which would tilt a geoid by 10 m across the country. Check SOURCE.</source>
<translation>η의 평균이 {mean:.1f}″입니다. {datum}에서는 보통 약 {usual:.1f}″입니다. 경도가 실제로는 10.405″ 차이 나는 {other}({key}) 기준일 수 있으며, 그렇다면 지오이드가 전국에 걸쳐 10 m 기울어집니다. SOURCE 설정을 확인하십시오.</translation>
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
<source>“{text}” is not a group code. Save the drawing again.</source>
<translation>“{text}”은(는) 그룹 코드가 아닙니다. 도면을 다시 저장하십시오.</translation>
</message>
<message>
<source>{file} ends before its EOF mark, so it is cut off. Copy or save it again.</source>
<translation>{file}이(가) EOF 표시 없이 끝나므로 잘린 파일입니다. 다시 복사하거나 저장하십시오.</translation>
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
<translation>{minutes}분은 60 미만이어야 합니다</translation>
</message>
<message>
<source>{seconds} seconds is not under 60</source>
<translation>{seconds}초는 60 미만이어야 합니다</translation>
</message>
<message>
<source>its sign or hemisphere is given twice</source>
<translation>부호나 방위가 두 번 적혀 있습니다</translation>
</message>
<message>
<source>its hemisphere belongs to the other axis; latitude and longitude may be swapped</source>
<translation>방위 표시가 다른 축의 것입니다. 위도와 경도가 뒤바뀌었을 수 있습니다</translation>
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
<source>{file}: the points do not lie on a regular grid. For scattered points, use “Fit a geoid”.</source>
<translation>{file}: 점들이 규칙적인 격자를 이루지 않습니다. 흩어진 점에는 “지오이드 결정”을 쓰십시오.</translation>
</message>
<message>
<source>{file}: the first two columns must be latitude and longitude in degrees.</source>
<translation>{file}: 처음 두 열은 도 단위의 위도와 경도여야 합니다.</translation>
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
<source>not a number</source>
<translation>숫자가 아닙니다</translation>
</message>
<message>
<source>its mark could be a decimal or a thousands mark; set DECIMAL in “Import a table”</source>
<translation>소수점인지 천 단위 구분인지 알 수 없습니다. “표 가져오기”에서 “소수점 기호”를 지정하십시오</translation>
</message>
<message>
<source>not a finite number</source>
<translation>유한한 숫자가 아닙니다</translation>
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
<source>{file}: {name} lies at {other}. If they are one mark, give them one name in the baselines.</source>
<translation>{file}: {name}의 위치가 {other}와(과) 같습니다. 같은 점이면 기선에서 점명을 하나로 맞추십시오.</translation>
</message>
<message>
<source>{file}: the base {name} has the position of {other}. Check its ref pos.</source>
<translation>{file}: 기준국 {name}의 위치가 {other}와(과) 같습니다. ref pos를 확인하십시오.</translation>
</message>
<message>
<source>{file}: {name} lies {metres:.1f} m from an earlier station of that name, and is called {other} here.</source>
<translation>{file}: {name}이(가) 앞서 읽은 같은 이름의 측점에서 {metres:.1f} m 떨어져 있어 {other}(으)로 이름을 바꾸었습니다.</translation>
</message>
<message>
<source>Float solutions only, good to decimetres at best: {lines}.</source>
<translation>Float 해만 있어 정확도가 수십 cm 수준인 기선: {lines}.</translation>
</message>
<message>
<source>These vectors are given twice, and an adjustment will use each once: {lines}.</source>
<translation>두 번 들어간 벡터이며 망조정에서는 한 번만 씁니다: {lines}.</translation>
</message>
<message>
<source>the XML is broken or cut off ({error}). Export the file again.</source>
<translation>XML이 깨졌거나 잘렸습니다({error}). 파일을 다시 내보내십시오.</translation>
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
<source>{file}: {name} lies {metres:.1f} m from an earlier station of that name, and is taken as the same.</source>
<translation>{file}: {name}이(가) 앞서 읽은 같은 이름의 측점에서 {metres:.1f} m 떨어져 있지만 같은 측점으로 봅니다.</translation>
</message>
<message>
<source>“{text}” is not a number. Export the file again.</source>
<translation>“{text}”은(는) 숫자가 아닙니다. 파일을 다시 내보내십시오.</translation>
</message>
<message>
<source>the solution is not in WGS84 with ellipsoidal heights. Write it again so.</source>
<translation>WGS84 타원체고로 된 해가 아닙니다. 그렇게 다시 출력하십시오.</translation>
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
<source>{file} names no mode. Its epochs come to rest, so it is taken as static.</source>
<translation>{file}에 모드가 없습니다. 에포크가 한 점으로 수렴하므로 정지측위로 봅니다.</translation>
</message>
<message>
<source>{file} names no mode. Its epochs scatter, so it is taken as kinematic.</source>
<translation>{file}에 모드가 없습니다. 에포크가 흩어져 있으므로 이동측위로 봅니다.</translation>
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
<source>{file}: its stated covariance is impossible, so the scatter of its epochs is used.</source>
<translation>{file}: 적힌 공분산이 있을 수 없는 값이어서 에포크의 산포를 씁니다.</translation>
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
<source>{file} states no antenna heights, so the vector may run from antenna to antenna. Write it with the options on, to show them.</source>
<translation>{file}에 안테나고가 적혀 있지 않아 안테나 사이의 벡터일 수 있습니다. 옵션 출력을 켜고 저장하면 안테나고가 나옵니다.</translation>
</message>
<message>
<source>{file}: both antenna heights are zero, so the vector may run from antenna to antenna.</source>
<translation>{file}: 두 안테나 높이가 모두 0이어서 표석이 아닌 안테나 사이의 벡터일 수 있습니다.</translation>
</message>
<message>
<source>{file}: the rover's antenna height is zero. Check that.</source>
<translation>{file}: 이동국의 안테나고가 0입니다. 확인하십시오.</translation>
</message>
<message>
<source>no epoch is fixed or float. Process the data with carrier phase.</source>
<translation>Fix 또는 Float 에포크가 없습니다. 반송파 위상으로 처리하십시오.</translation>
</message>
<message>
<source>there is no such latitude and longitude.</source>
<translation>있을 수 없는 경위도입니다.</translation>
</message>
<message>
<source>the name and three coordinates cannot be told apart. Export the file again.</source>
<translation>점명과 세 좌표를 가려낼 수 없습니다. 파일을 다시 내보내십시오.</translation>
</message>
<message>
<source>“{text}” is not read. Export Cartesian WGS 84 coordinates in metres.</source>
<translation>“{text}”은(는) 읽지 않습니다. WGS 84 지심직교좌표를 미터 단위로 내보내십시오.</translation>
</message>
<message>
<source>{file}: the antenna height is zero at {names}. Check that.</source>
<translation>{file}: {names}의 안테나고가 0입니다. 확인하십시오.</translation>
</message>
<message>
<source>{file}: {what}. That is a guess, never checked against a real file.</source>
<translation>{file}: {what}. 실제 파일로 확인하지 못한 추정입니다.</translation>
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
<source>{file}: {name} is keyed in without an ellipsoidal height, so the computed one is kept.</source>
<translation>{file}: {name}의 입력 좌표에 타원체고가 없어 계산된 타원체고를 그대로 씁니다.</translation>
</message>
<message>
<source>the vector of line {line} has the status D, which is taken as disabled, so it is left out</source>
<translation>{line}행 벡터의 상태 D를 사용 안 함으로 보고 제외합니다</translation>
</message>
<message>
<source>{file} ends at a vector; check that none is missing.</source>
<translation>{file}이(가) 벡터 행에서 끝납니다. 빠진 벡터가 없는지 확인하십시오.</translation>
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
<source>{file}: the GridCoord control of {names} is not read, because the file does not define its grid. Give those points to “Adjust a network” as known points.</source>
<translation>{file}: 파일에 좌표계 정의가 없어 {names}의 GridCoord 성과는 읽지 않습니다. 그 점들은 “망조정”의 기지점으로 입력하십시오.</translation>
</message>
<message>
<source>a quotation mark opens here and swallows the rows after it. Close it or remove it.</source>
<translation>여기서 열린 따옴표가 닫히지 않아 뒤의 행들이 한 칸에 들어갑니다. 따옴표를 닫거나 지우십시오.</translation>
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
<source>{file}, line {line}: {problem}</source>
<translation>{file}, {line}행: {problem}</translation>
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
<source>Covariance parameters must be above zero. Leave one empty to have it estimated.</source>
<translation>공분산 매개변수는 0보다 커야 합니다. 비워 두면 자료에서 추정합니다.</translation>
</message>
<message>
<source>The covariance parameters leave the solution unstable. Raise the noise, or shorten the length.</source>
<translation>이 공분산 매개변수로는 해가 불안정합니다. 잡음을 키우거나 상관거리를 줄이십시오.</translation>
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
<source>Some observations are missing, or lie off the reference geoid. Leave them out.</source>
<translation>값이 없거나 기준 지오이드 밖에 있는 관측이 있습니다. 제외하십시오.</translation>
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
<source>No known height is held among these stations: {stations}. Give one of them h_ell, or h_ortho with a GEOID.</source>
<translation>다음 측점 가운데 높이를 고정한 점이 없습니다: {stations}. 한 점에 타원체고를 주거나, 표고와 함께 GEOID를 지정하십시오.</translation>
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
<source>The adjustment does not settle. Check the names and the system of the known points.</source>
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
<source>This geoid is relative: it was fitted to deflections alone, so its level is arbitrary. Fit it again with levelled GNSS points (HEIGHTS), or use the national geoid.</source>
<translation>이 지오이드는 연직선편차만으로 구한 상대 지오이드여서 높이 기준이 임의입니다. GNSS/수준점(HEIGHTS)을 넣어 다시 계산하거나 국가 지오이드 모델을 쓰십시오.</translation>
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
<source>it has a +towgs84 shift, which can be 17 m from the national one</source>
<translation>국가 변환계수와 17 m까지 차이 날 수 있는 +towgs84 변환이 들어 있음</translation>
</message>
<message>
<source>its datum shift is all zeros</source>
<translation>측지계 변환계수가 모두 0임</translation>
</message>
<message>
<source>it names only the Bessel ellipsoid, which loses the 360 m datum shift</source>
<translation>베셀 타원체만 적혀 있어 360 m의 측지계 변환이 빠짐</translation>
</message>
<message>
<source>it puts Korean coordinates on Bessel under another datum's name</source>
<translation>베셀 타원체의 우리나라 좌표에 다른 측지계 이름이 붙어 있음</translation>
</message>
<message>
<source>it does not name the Korean datum</source>
<translation>우리나라 측지계가 명시되지 않음</translation>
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
<translation>다음 순번의 공통점은 좌표가 유한한 수가 아닙니다: {rows}. 고치거나 빼십시오.</translation>
</message>
<message>
<source>The common points do not determine the transformation. The affine model needs three that are not on one line, and the others two that are apart. Add points spread over the district.</source>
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
<source>This transformation shifts each block in its own way. Name one of these in BLOCK: {blocks}.</source>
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
<source>relative: its level is arbitrary</source>
<translation>상대 지오이드라 높이 기준이 임의임</translation>
</message>
<message>
<source>above {datum}; not for GNSS heights</source>
<translation>{datum} 기준이라 GNSS 높이에는 쓸 수 없음</translation>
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
<translation>도엽번호는 축척 5000, 25000, 50000에 있습니다. 그중 하나를 쓰십시오.</translation>
</message>
<message>
<source>not the number of a map sheet; write five, six or eight digits, such as 34707052</source>
<translation>도엽번호가 아닙니다. 34707052처럼 다섯, 여섯 또는 여덟 자리로 적으십시오</translation>
</message>
<message>
<source>In {system} that is at {place}, far outside Korea. Check the numbers and the system.</source>
<translation>{system}에서는 {place}(으)로, 우리나라에서 멀리 벗어납니다. 숫자와 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>A national point number names a 10 m square. This is its middle.</source>
<translation>국가지점번호는 10 m 격자를 가리키며, 이 위치는 그 중심입니다.</translation>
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
<source>One of the coordinates and {system} is in degrees, and the other in metres. Check the system.</source>
<translation>좌표와 {system}의 단위가 하나는 도, 하나는 미터입니다. 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>No system puts that position in Korea. Check the numbers.</source>
<translation>어느 좌표계로도 우리나라에 놓이지 않습니다. 숫자를 확인하십시오.</translation>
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
<source>{name} is not a plane or geographic system on Greenwich degrees. Choose one that is.</source>
<translation>{name}은(는) 그리니치 기준 도 단위의 평면·경위도 좌표계가 아닙니다. 다른 좌표계를 선택하십시오.</translation>
</message>
<message>
<source>A projection needs an origin between the poles and a positive scale, not {latitude} and {scale}.</source>
<translation>투영 원점은 양극 사이에 있고 축척계수는 양수여야 하는데, {latitude}와(과) {scale}입니다.</translation>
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
<source>No observation ties these points to a known point, or to the rest: {points}. Check their names, or give two of them in CONTROL.</source>
<translation>다음 점들은 기지점이나 나머지 망과 이어지는 관측이 없습니다: {points}. 점명을 확인하거나, 그중 두 점을 CONTROL에 넣으십시오.</translation>
</message>
<message>
<source>The datum lacks a scale for {points}. Measure a distance, or give two known points.</source>
<translation>다음 점들의 축척을 정할 기준이 없습니다: {points}. 거리를 관측하거나 기지점 두 점을 주십시오.</translation>
</message>
<message>
<source>The datum lacks an orientation for {points}: they can turn about {known}. Give a bearing, or a second known point.</source>
<translation>다음 점들의 방향을 정할 기준이 없어 {known}을(를) 중심으로 회전할 수 있습니다: {points}. 방위각이나 두 번째 기지점을 주십시오.</translation>
</message>
<message>
<source>The adjustment does not converge, so nothing is written. Look for a wrong name, an angle read the wrong way round, or a slipped digit.</source>
<translation>조정이 수렴하지 않아 아무것도 저장하지 않았습니다. 잘못 적은 점명, 거꾸로 읽은 각, 틀린 숫자가 있는지 찾아보십시오.</translation>
</message>
<message>
<source>Check these first: {rows}.</source>
<translation>먼저 확인할 것: {rows}.</translation>
</message>
<message>
<source>No run joins these points to a known height, or to the rest: {points}. Check their names, or give one of them in CONTROL.</source>
<translation>다음 점들은 기지 표고나 나머지 망과 이어지는 관측이 없습니다: {points}. 점명을 확인하거나, 그중 한 점을 CONTROL에 넣으십시오.</translation>
</message>
<message>
<source>These points cannot be fixed: {points}. Their observations are too few, do not meet, or cross too flatly. Check their names, observe more, or remove their rows. If the figure is sound, give rough coordinates in STATIONS.</source>
<translation>다음 점의 위치를 정할 수 없습니다: {points}. 관측이 모자라거나, 서로 만나지 않거나, 교각이 너무 작습니다. 점명을 확인하고, 더 관측하거나 그 행을 빼십시오. 망에 문제가 없다면 STATIONS에 개략 좌표를 주십시오.</translation>
</message>
<message>
<source>{points} have the same coordinates, but one is sighted from the other. Correct them.</source>
<translation>{points}의 좌표가 같은데 한 점에서 다른 점을 시준했습니다. 좌표를 고치십시오.</translation>
</message>
<message>
<source>The observations allow two places for each of {points}. Observe an angle or another distance, or give rough coordinates in STATIONS.</source>
<translation>다음 점은 관측만으로는 위치가 두 곳으로 나옵니다: {points}. 각이나 거리를 더 관측하거나, STATIONS에 개략 좌표를 주십시오.</translation>
</message>
<message>
<source>The known points are the mirror image of what was observed. Either north and east are swapped: name them in CONTROL_NORTH_FIELD and CONTROL_EAST_FIELD. Or the angles do not run clockwise from the backsight.</source>
<translation>기지점의 배치가 관측한 모양과 좌우로 뒤집혀 있습니다. 종선과 횡선이 바뀌었다면 CONTROL_NORTH_FIELD와 CONTROL_EAST_FIELD에 열을 지정하십시오. 아니라면 각이 후시에서 시계 방향으로 잰 것인지 확인하십시오.</translation>
</message>
<message>
<source>Observations can be reduced only to a transverse Mercator or Gauss double grid.</source>
<translation>관측값은 횡메르카토르나 가우스 이중투영 좌표계로만 환산할 수 있습니다.</translation>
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
<source>Decimal degrees of an angle in any usual spelling. With packed, a bare number is read as DD.MMSS.</source>
<translation>흔히 쓰는 표기의 각도를 십진 도로 바꿉니다. packed가 참이면 숫자만 있는 값을 DD.MMSS로 읽습니다.</translation>
</message>
<message>
<source>Meridian convergence in degrees, positive east of the central meridian. The position is on the system's own datum.</source>
<translation>자오선수차(도)이며 중앙자오선 동쪽이 양수입니다. 위치는 그 좌표계의 측지계 기준입니다.</translation>
</message>
<message>
<source>Point scale factor. The position is on the system's own datum.</source>
<translation>점 축척계수입니다. 위치는 그 좌표계의 측지계 기준입니다.</translation>
</message>
<message>
<source>A distance on the ellipsoid moved to the geoid. The geoid height is signed: about +25 m on KGD2002, −60 m on Bessel.</source>
<translation>타원체면상 거리를 지오이드면상 거리로 바꿉니다. 지오이드고에는 부호가 있어 세계측지계에서 약 +25 m, 동경측지계에서 약 −60 m입니다.</translation>
</message>
<message>
<source>A distance on the geoid moved to the ellipsoid. The geoid height is signed: about +25 m on KGD2002, −60 m on Bessel.</source>
<translation>지오이드면상 거리를 타원체면상 거리로 바꿉니다. 지오이드고에는 부호가 있어 세계측지계에서 약 +25 m, 동경측지계에서 약 −60 m입니다.</translation>
</message>
<message>
<source>The national point number of a position on KGD2002 or WGS 84. NULL outside its grid.</source>
<translation>세계측지계 또는 WGS 84 경위도의 국가지점번호입니다. 격자 밖이면 NULL입니다.</translation>
</message>
<message>
<source>The number of the map sheet of a position on KGD2002 or WGS 84. The scale is 5000, 25000 or 50000.</source>
<translation>세계측지계 또는 WGS 84 경위도의 도엽번호입니다. 축척은 5000, 25000, 50000 중 하나입니다.</translation>
</message>
<message>
<source>An array of north and east, or latitude and longitude, in the target system. Between Bessel and KGD2002 it is good to about 1 m. NULL far outside Korea.</source>
<translation>대상 좌표계의 종선·횡선 또는 위도·경도 배열입니다. 동경측지계와 세계측지계 사이의 정확도는 약 1 m입니다. 우리나라에서 멀리 벗어나면 NULL입니다.</translation>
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
<source>{count} systems were removed. Layers saved in them still open.</source>
<translation>좌표계 {count}개를 제거했습니다. 그 좌표계로 저장한 레이어는 그대로 열립니다.</translation>
</message>
<message>
<source>The map is too coarse to place it within 50 m. Zoom in, and click again.</source>
<translation>이 축척으로는 50 m 안으로 찍을 수 없습니다. 확대한 뒤 다시 찍으십시오.</translation>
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
<source>{count} systems fit. Select one to see its outline. To be sure, click a corner of the outline or the layer, and then where it truly is.</source>
<translation>가능한 좌표계가 {count}개입니다. 하나를 고르면 윤곽선이 보입니다. 확실히 하려면 윤곽선이나 레이어의 꼭짓점을 찍고, 이어서 그 실제 위치를 찍으십시오.</translation>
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
<source>“{layer}” is repaired from {system}, and the original is hidden. The file is unchanged. The new layer is temporary: to keep it, right-click it and save it.</source>
<translation>“{layer}”을(를) {system}(으)로 읽어 바로잡고 원본은 숨겼습니다. 파일은 그대로입니다. 새 레이어는 임시 레이어이므로, 남기려면 오른쪽 클릭하여 저장하십시오.</translation>
</message>
<message>
<source>For a DXF that keeps its layers, labels, blocks and heights, use “Reproject a drawing”.</source>
<translation>도면층, 문자, 블록, 높이를 그대로 둔 DXF가 필요하면 “도면 좌표 변환”을 쓰십시오.</translation>
</message>
<message>
<source>That system was your choice; no evidence settled it.</source>
<translation>이 좌표계는 직접 고른 것이며, 근거로 확정된 것은 아닙니다.</translation>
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
<source>The project has no CRS, so its map shows no place. Add a base map, or set the project's CRS.</source>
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
<source>It could be any of these. Choose the true one.</source>
<translation>아래 어느 것일 수도 있습니다. 맞는 것을 고르십시오.</translation>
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
<source>Coordinates, a national point number or a map sheet</source>
<translation>좌표, 국가지점번호 또는 도엽번호</translation>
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
<source>No observation is redundant, so nothing checks the result. Observe loops or repeats.</source>
<translation>잉여 관측이 없어 결과를 검증할 수 없습니다. 폐합되도록 하거나 중복하여 관측하십시오.</translation>
</message>
<message>
<source>passed</source>
<translation>합격</translation>
</message>
<message>
<source>failed on the low side: the stated errors are too large</source>
<translation>하한 미달. 주어진 오차가 너무 큽니다</translation>
</message>
<message>
<source>failed: the control does not fit the observations</source>
<translation>불합격(기지점 성과가 관측과 맞지 않음)</translation>
</message>
<message>
<source>failed: there is a blunder, or the stated errors are too small</source>
<translation>불합격. 과대오차가 있거나 주어진 오차가 너무 작습니다</translation>
</message>
<message>
<source>Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.</source>
<translation>전체 χ² 검정(95%), vᵀPv = {vtpv:.4f}, 허용 범위 {low:.1f}~{high:.1f}: {verdict}.</translation>
</message>
<message>
<source>Standard deviations are a priori: they follow the stated errors, and are not scaled down, since the degrees of freedom ({freedom}) are too few to estimate the variance.</source>
<translation>표준편차는 사전값입니다. 자유도({freedom})가 분산을 추정하기에 모자라, 입력한 오차를 줄이지 않고 그대로 썼습니다.</translation>
</message>
<message>
<source>Standard deviations are a posteriori: the stated errors are scaled by {factor:.3g}, the standard deviation of unit weight.</source>
<translation>표준편차는 사후값입니다. 입력한 오차에 단위경중률 표준편차 {factor:.3g}을(를) 곱했습니다.</translation>
</message>
<message>
<source>On so few degrees of freedom ({freedom}) they may be too small by luck. Error ellipses are not scaled down.</source>
<translation>자유도({freedom})가 작아 우연히 너무 작게 나왔을 수 있습니다. 오차타원은 줄이지 않았습니다.</translation>
</message>
<message>
<source>95% error ellipse, enlarged {factor:,.0f} times</source>
<translation>95% 오차타원, {factor:,.0f}배 확대</translation>
</message>
<message>
<source>The network is disconnected, and each part rests on its own fixed stations: {parts}.</source>
<translation>망이 끊어져 있어 각 부분이 자기 고정점에만 의존합니다: {parts}.</translation>
</message>
<message>
<source>Outliers, the worst first</source>
<translation>이상값(큰 순서)</translation>
</message>
<message>
<source>The blunder could be in any of {lines}. Observe more to tell which.</source>
<translation>과대오차가 다음 중 어디에 있는지 알 수 없습니다: {lines}. 더 관측해야 가릴 수 있습니다.</translation>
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
<source>Only {points} checks {lines}, so the error may be there instead. Observe again to tell.</source>
<translation>{lines}은(는) {points}(으)로만 점검되므로 오차가 그 관측에 있을 수도 있습니다. 가리려면 재관측하십시오.</translation>
</message>
<message>
<source>The other known points disagree among themselves too. See the control check.</source>
<translation>나머지 기지점도 서로 맞지 않습니다. 기지점 점검 결과를 보십시오.</translation>
</message>
<message>
<source>The control disagrees within itself, by up to {mm:.0f} mm, and no one point stands out. If that is within its accuracy, weight it with {columns}. Remove no observation for it.</source>
<translation>기지점 성과가 서로 최대 {mm:.0f} mm 맞지 않으며, 두드러진 한 점은 없습니다. 성과의 정확도 안이라면 표준편차 열({columns})로 경중률을 주십시오. 이 때문에 관측을 빼지는 마십시오.</translation>
</message>
<message>
<source>Nothing checks these stations, so a wrong instrument height or any other blunder would not show: {rows}. Observe each from another station.</source>
<translation>다음 측점은 점검하는 관측이 없어 기계고 오류 같은 과대오차가 있어도 드러나지 않습니다: {rows}. 다른 측점에서도 관측하십시오.</translation>
</message>
<message>
<source>Nothing checks these observations, and an error in one would move the result unseen: {rows}.</source>
<translation>다음 관측은 점검되지 않아, 틀려도 드러나지 않은 채 결과가 어긋납니다: {rows}.</translation>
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
<source>These names differ only in case or spaces, and are taken as different points: {names}.</source>
<translation>다음 점명은 대소문자나 띄어쓰기만 다른데, 서로 다른 점으로 봅니다: {names}.</translation>
</message>
<message>
<source>Known points</source>
<translation>기지점</translation>
</message>
<message>
<source>Empty chooses a factor that suits the network.</source>
<translation>비워 두면 망의 크기에 맞추어 정합니다.</translation>
</message>
<message>
<source>Each row of the book, with its residuals and tests.</source>
<translation>야장의 각 행과 그 잔차, 검정 결과.</translation>
</message>
<message>
<source>Misclosures of the routes between known points and of the loops, beside their limits.</source>
<translation>기지점 간 결합 노선과 환의 폐합차와 허용범위.</translation>
</message>
<message>
<source>At 95%, enlarged by the factor that the legend states.</source>
<translation>95% 타원이며 범례에 적힌 배율로 확대합니다.</translation>
</message>
<message>
<source>How far each known point is from where the observations put it.</source>
<translation>각 기지점의 성과와 관측으로 구한 위치의 차이입니다.</translation>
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
<source>“{header}” of {table} is taken as north, as surveyors have it. If it is east, name the columns in {north} and {east}.</source>
<translation>측량 관례에 따라 {table}의 “{header}” 열을 종선(북)으로 봅니다. 횡선(동)이라면 {north}와(과) {east}에 열을 지정하십시오.</translation>
</message>
<message>
<source>{table} has no plane coordinates. Choose a GRID to bring its positions to.</source>
<translation>{table}에 평면좌표가 없습니다. 위치를 변환할 GRID를 고르십시오.</translation>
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
<source>Empty takes that of {article} for the class. Zero sets no limit.</source>
<translation>비워 두면 {article}의 등급별 기준을 씁니다. 0이면 판정하지 않습니다.</translation>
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
<source>It sets the limits, which are under Advanced.</source>
<translation>허용범위를 정합니다. 허용범위는 고급 파라미터에서 바꿀 수 있습니다.</translation>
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
<source>Job name</source>
<translation>작업명</translation>
</message>
<message>
<source>Surveyor</source>
<translation>수행자명</translation>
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
<source>Control check</source>
<translation>기지점 점검</translation>
</message>
<message>
<source>Known minus computed from the other known points, as far as they check it.</source>
<translation>기지 성과에서 다른 기지점으로 계산한 값을 뺀 것입니다. 점검되는 방향의 성분만 나타납니다.</translation>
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
<source>Factor on the stated errors in w</source>
<translation>w 계산에서 주어진 오차에 곱한 배율</translation>
</message>
<message>
<source>Adjusted</source>
<translation>조정점</translation>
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
<source>Residuals are adjusted minus observed. To find blunders, the known points are weighted and tested together with the observations, one at a time, at |w| &gt; 3.29 (0.1%). Nothing is left out: remove or re-observe what is named, and adjust again.</source>
<translation>잔차는 조정값에서 관측값을 뺀 것입니다. 과대오차는 기지점에 경중률을 주어 관측과 함께 |w| &gt; 3.29(0.1%)로 하나씩 검정하여 찾습니다. 스스로 빼는 것은 없으므로, 지목된 것을 빼거나 재관측한 뒤 다시 조정하십시오.</translation>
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
<source>In {table}, other columns differ from the plane coordinates, which are the ones read: {rows}.</source>
<translation>{table}에서 평면좌표와 다른 열이 맞지 않습니다. 읽은 것은 평면좌표입니다: {rows}.</translation>
</message>
<message>
<source>its covariance is not positive definite</source>
<translation>공분산이 양의 정부호가 아닙니다</translation>
</message>
<message>
<source>no usable baseline has a station of this name</source>
<translation>이 점명의 측점을 가진 기선이 없습니다</translation>
</message>
<message>
<source>No station of the network has coordinates. Give the known points as CONTROL, or STATIONS.</source>
<translation>망에 좌표가 있는 측점이 없습니다. CONTROL이나 STATIONS를 지정하십시오.</translation>
</message>
<message>
<source>FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: {known}.</source>
<translation>FIXED에 {unknown}이(가) 있지만, 고정점에는 좌표와 쓸 수 있는 기선이 있어야 합니다. 다음 중에서 고르십시오: {known}.</translation>
</message>
<message>
<source>No station is fixed, so the network is minimally constrained at {name}. Its position is only as good as that station's.</source>
<translation>고정점이 없어 {name}만 고정한 최소구속 조정입니다. 망의 절대 위치는 그 측점의 정확도를 넘지 못합니다.</translation>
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
<source>These known points are held at h_ortho plus the geoid, up to {metres:.3f} m from their own h_ell: {rows}. To hold h_ell instead, name it in CONTROL_H_ELL_FIELD.</source>
<translation>다음 기지점은 표고에 지오이드고를 더한 높이로 고정하며, 적힌 타원체고와 최대 {metres:.3f} m 다릅니다: {rows}. 타원체고로 고정하려면 CONTROL_H_ELL_FIELD에 그 열을 지정하십시오.</translation>
</message>
<message>
<source>Checked but not held, since FIXED leaves them out: {rows}.</source>
<translation>FIXED에 없어 고정하지 않고 점검만 합니다: {rows}.</translation>
</message>
<message>
<source>Largest w, one point fixed</source>
<translation>최대 w(1점 고정)</translation>
</message>
<message>
<source>The plane coordinates are the input's, and are not adjusted. For adjusted ones, give a GRID.</source>
<translation>평면 좌표는 입력 그대로이며 조정되지 않았습니다. 조정된 값이 필요하면 GRID를 지정하십시오.</translation>
</message>
<message>
<source>Limit of a loop, times √N (mm)</source>
<translation>환폐합차 허용범위, √N배(mm)</translation>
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
<source>Added to that, times √N (mm)</source>
<translation>기지점 폐합차 가산량, √N배(mm)</translation>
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
<source>With one point fixed. The form has a column for it; zero leaves that empty.</source>
<translation>1점 고정 망평균에 적용합니다. 서식에 칸이 있으며, 0이면 비워 둡니다.</translation>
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
<source>{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.</source>
<translation>공분산이 없는 벡터 {count}개는 {mm:g} mm + {ppm:g} ppm으로 경중률을 정합니다.</translation>
</message>
<message>
<source>it is the vector of {place} again, not a second observation</source>
<translation>재관측이 아니라 {place}의 벡터가 또 들어간 것입니다</translation>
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
<source>Known minus computed with only {name} fixed, N vectors away.</source>
<translation>{name}만 고정했을 때의 성과 − 계산값이며, N은 그 점에서의 변 수입니다.</translation>
</message>
<message>
<source>Geocentric vectors are adjusted by least squares, weighted by their inverse covariances: first with one point fixed, to test the vectors and the known points, and then with all the control held. Residuals are adjusted minus observed, in north, east and up. Outliers are found one at a time at |w| &gt; 3.29 (0.1%), and stay in the adjustment: remove or re-observe them, and adjust again.</source>
<translation>지심 기선벡터를 공분산의 역행렬을 경중률로 하여 최소제곱 조정합니다. 먼저 한 점을 고정하여 기선과 기지점을 점검하고, 이어서 기지점을 모두 고정합니다. 잔차는 조정값 − 관측값이며 북, 동, 상 성분입니다. 이상값은 |w| &gt; 3.29(0.1%) 기준으로 하나씩 찾되 조정에는 그대로 포함되므로, 제거하거나 재관측한 뒤 다시 조정하십시오.</translation>
</message>
<message>
<source>Outside their zone of {system}: {rows}.</source>
<translation>{system} 구역 밖: {rows}.</translation>
</message>
<message>
<source>GEOID does not cover {rows}, so h_ortho stays empty.</source>
<translation>{rows}은(는) GEOID의 범위 밖이어서 표고를 비워 둡니다.</translation>
</message>
<message>
<source>Their h_ortho has moved with the adjusted height: {rows}. For heights to hand in, give a GEOID.</source>
<translation>다음 측점의 표고는 조정된 타원체고만큼 옮겼습니다: {rows}. 제출할 표고에는 GEOID를 지정하십시오.</translation>
</message>
<message>
<source>Adjust a network</source>
<translation>망조정</translation>
</message>
<message>
<source>Adjusts GNSS vectors in three dimensions by least squares, from known points to the sheets that are handed in. Give the known points as they are published: a name, X, Y and an orthometric height, with a geoid.
It first holds one point, to test the vectors and then each known point, and names what is wrong or unchecked. Then it holds all the control. Nothing is left out by itself. Loops, repeats and misfits are set beside the limits of the public survey regulation, which are under Advanced.</source>
<translation>GNSS 기선벡터를 3차원 최소제곱 조정하여, 기지점 성과에서 제출용 성과표까지 만듭니다. 기지점은 고시된 그대로 점명, X, Y, 표고를 지오이드와 함께 입력합니다.
먼저 한 점만 고정하여 기선과 각 기지점을 점검하고, 틀렸거나 점검되지 않은 것을 알려 줍니다. 그다음 기지점을 모두 고정합니다. 이상값을 임의로 빼지는 않습니다. 환폐합차, 중복 기선, 기지점 폐합차는 공공측량 작업규정의 허용범위와 비교하며, 그 값은 고급 파라미터에 있습니다.</translation>
</message>
<message>
<source>from, to, dx, dy and dz, and perhaps cxx to czz in square metres.</source>
<translation>시점(from), 종점(to), dx, dy, dz. 공분산 cxx~czz(m²)는 선택입니다.</translation>
</message>
<message>
<source>name; north and east, lat and lon, or geocentric; and h_ortho or h_ell. A row may have only a position or only a height. sd_horiz and sd_up, in metres, weight it.</source>
<translation>점명과 좌표(종선·횡선, 경위도 또는 지심좌표), 표고나 타원체고입니다. 위치만 있거나 높이만 있는 행도 됩니다. 수평표준편차와 수직표준편차(m) 열이 있으면 경중률을 줍니다.</translation>
</message>
<message>
<source>For orthometric heights, of the known points and the result.</source>
<translation>기지점과 결과의 표고에 씁니다.</translation>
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
<source>Names apart by commas. Empty holds all the known points, or without those the first station. Known points that are left out of the list are only checked.</source>
<translation>점명을 쉼표로 구분합니다. 비워 두면 기지점을 모두 고정하고, 기지점이 없으면 첫 측점을 고정합니다. 목록에서 뺀 기지점은 점검만 합니다.</translation>
</message>
<message>
<source>For vectors without a covariance, each component's σ is mm + ppm.</source>
<translation>공분산이 없는 벡터는 각 성분의 σ를 mm + ppm으로 정합니다.</translation>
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
<source>Residuals</source>
<translation>잔차</translation>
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
<source>The 성과표 and the 정확도 관리표, in the columns of annexes 41, 13 and 4.</source>
<translation>별표 41, 13, 4의 칸에 맞춘 성과표와 정확도 관리표입니다.</translation>
</message>
<message>
<source>No height is known, so the network is free, and its heights are above {name}.</source>
<translation>기지 표고가 없어 자유망으로 조정합니다. 높이는 {name}을(를) 0으로 한 값입니다.</translation>
</message>
<message>
<source>No point is held, so the network is free, and is fitted to STATIONS.</source>
<translation>고정하는 점이 없어 자유망으로 조정하고 STATIONS에 맞춥니다.</translation>
</message>
<message>
<source>Not in STATIONS, and so not on the map: {rows}.</source>
<translation>STATIONS에 없어 지도에 나오지 않는 점: {rows}.</translation>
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
<source>A misclosure has no limit where a run has no length.</source>
<translation>거리가 없는 관측이 낀 폐합차에는 허용범위가 없습니다.</translation>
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
<source>a length must be above zero</source>
<translation>거리는 0보다 커야 합니다</translation>
</message>
<message>
<source>“{header}” is read in metres. If it holds kilometres, add (km) to its header; the limits depend on it.</source>
<translation>“{header}” 열을 m 단위로 읽습니다. km 단위라면 머리글에 (km)를 붙이십시오. 허용범위가 달라집니다.</translation>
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
<source>it has neither a length nor a standard deviation</source>
<translation>거리도 표준편차도 없습니다</translation>
</message>
<message>
<source>Runs with no stated error are weighted by {mm:g} mm·√km.</source>
<translation>표준편차가 없는 관측은 {mm:g} mm·√km로 경중률을 줍니다.</translation>
</message>
<message>
<source>Observation</source>
<translation>관측</translation>
</message>
<message>
<source>Levelled difference</source>
<translation>고저차</translation>
</message>
<message>
<source>Each run is an observation, weighted by its stated error or else by the inverse of its length. Routes and loops are closed with the mean of each section's runs, as observed minus known. No staff or orthometric correction is applied.</source>
<translation>편도 관측 하나하나를 관측값으로 하고, 주어진 표준편차 또는 거리의 역수로 경중률을 줍니다. 노선과 환의 폐합차는 구간별 평균 고저차로 구하며 관측값에서 기지값을 뺀 것입니다. 표척보정과 타원보정은 하지 않습니다.</translation>
</message>
<message>
<source>Error of 1 km, from out and back (mm)</source>
<translation>왕복차로 구한 1 km당 표준편차(mm)</translation>
</message>
<message>
<source>Adjust levelling</source>
<translation>수준망 조정</translation>
</message>
<message>
<source>Adjusts levelled height differences by least squares, weighted by their length or a stated error. Out-and-back differences, routes between bench marks and loops are set beside the limits of the public survey regulation, and a blunder or a wrong bench mark is named. Nothing is left out by itself.
Given GNSS stations, the result takes their positions and ellipsoidal heights by name, and serves as the levelled points of “Fit a geoid”.</source>
<translation>수준측량의 고저차를 거리나 주어진 표준편차로 경중률을 주어 최소제곱 조정합니다. 왕복차, 기지점 간 결합차, 환폐합차를 공공측량 작업규정의 허용범위와 나란히 보이고, 과대오차나 잘못된 수준점을 찾아 알립니다. 스스로 빼는 관측은 없습니다.
GNSS 측점을 주면 점명으로 위치와 타원체고를 붙이므로, 결과를 “지오이드 결정”의 수준점 자료로 바로 쓸 수 있습니다.</translation>
</message>
<message>
<source>Height differences</source>
<translation>고저차 관측</translation>
</message>
<message>
<source>from, to and dh, with length or sd_dh, in metres. A run back is a row of its own, or a column dh_back.</source>
<translation>시점, 종점, 고저차와 거리 또는 고저차표준편차(m). 복측은 따로 한 행에 적거나 고저차(복) 열에 적습니다.</translation>
</message>
<message>
<source>name and h_ortho; sd_up, in metres, weights a row. With none, the network is free.</source>
<translation>점명과 표고. 수직표준편차(m)를 적은 행은 경중률을 줍니다. 없으면 자유망으로 조정합니다.</translation>
</message>
<message>
<source>GNSS stations</source>
<translation>GNSS 측점</translation>
</message>
<message>
<source>Positions and h_ell to join to the result by name. With no known points, the result keeps the mean of their h_ortho.</source>
<translation>결과에 점명으로 붙일 위치와 타원체고. 기지점이 없으면 이 표의 표고 평균에 결과를 맞춥니다.</translation>
</message>
<message>
<source>For runs without sd_dh. Empty takes 1, 2, 4 or 8 mm, by the class.</source>
<translation>표준편차가 없는 관측에 씁니다. 비워 두면 등급에 따라 1, 2, 4, 8 mm입니다.</translation>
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
<source>The heights, and the 정확도 관리표 in the columns of annex 7.</source>
<translation>표고 성과표와, 별표 7의 항목에 따른 정확도 관리표.</translation>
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
<source>No point is known, so the network is free, on a plain plane with {name} at zero. Unless a bearing was observed, its north is arbitrary.</source>
<translation>기지점이 없어 {name}을(를) 원점으로 한 평면에서 자유망으로 조정합니다. 방위각을 관측하지 않았다면 북쪽은 임의입니다.</translation>
</message>
<message>
<source>With distances alone, the result may be the mirror image of the true figure.</source>
<translation>거리만 있으므로 결과가 실제 모양과 좌우로 뒤집혀 있을 수 있습니다.</translation>
</message>
<message>
<source>With no GRID, nothing is reduced, and distances may be off by 10 cm/km or more. Choose a GRID.</source>
<translation>GRID가 없어 아무것도 환산하지 않으므로 거리가 10 cm/km 이상 틀릴 수 있습니다. GRID를 고르십시오.</translation>
</message>
<message>
<source>The network is computed on a plain plane, with no reductions.</source>
<translation>아무 보정 없이 평면에서 계산합니다.</translation>
</message>
<message>
<source>These points are only sighted, from one station, so they cannot be fixed and get no coordinates: {rows}.</source>
<translation>다음 점은 한 기계점에서 방향만 시준하여 위치를 정할 수 없으므로 좌표가 나오지 않습니다: {rows}.</translation>
</message>
<message>
<source>On a Bessel grid, distances are shortened by {ppm:.1f} ppm, the scale of the national datum shift.</source>
<translation>베셀 좌표계에서는 국가 변환계수의 축척만큼 거리를 {ppm:.1f} ppm 줄입니다.</translation>
</message>
<message>
<source>No point has a height, so {height:g} m is assumed. Each 100 m of height shortens a kilometre by 16 mm. Give the heights of the known points, or HEIGHT.</source>
<translation>높이가 있는 점이 없어 {height:g} m로 가정합니다. 높이 100 m마다 1 km가 16 mm 짧아집니다. 기지점의 표고나 HEIGHT를 주십시오.</translation>
</message>
<message>
<source>These points have no height, so the mean of the others is assumed, {height:.1f} m above the ellipsoid: {rows}. Each 10 m of error costs 1.6 mm in a kilometre. Give zenith angles, or their heights in STATIONS.</source>
<translation>다음 점은 높이가 없어 나머지 점의 평균인 타원체고 {height:.1f} m로 가정합니다: {rows}. 10 m 틀릴 때마다 1 km에 1.6 mm의 오차가 생깁니다. 천정각을 주거나 STATIONS에 높이를 주십시오.</translation>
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
<source>it is over 360°; for gon, add (gon) to the header</source>
<translation>360°를 넘습니다. 그레이드 단위라면 머리글에 (gon)을 붙이십시오</translation>
</message>
<message>
<source>The angles are read as decimal degrees, but all of them could be DD.MMSS. If so, tick PACKED.</source>
<translation>각을 십진 도로 읽었지만 모두 DD.MMSS 형식일 수 있는 값입니다. 그렇다면 PACKED를 체크하십시오.</translation>
</message>
<message>
<source>An empty station or backsight is taken from the row above: {rows}.</source>
<translation>비어 있는 기계점이나 후시는 윗행의 것으로 봅니다: {rows}.</translation>
</message>
<message>
<source>“{header}” is taken as grid bearings. For circle readings, name it in DIRECTION_FIELD.</source>
<translation>“{header}” 열을 도북 기준의 방위각으로 봅니다. 수평 눈금을 읽은 값이라면 DIRECTION_FIELD에 지정하십시오.</translation>
</message>
<message>
<source>“{header}” is taken as circle readings. For grid bearings, name it in BEARING_FIELD.</source>
<translation>“{header}” 열을 수평 눈금을 읽은 값(방향값)으로 봅니다. 도북 기준의 방위각이라면 BEARING_FIELD에 지정하십시오.</translation>
</message>
<message>
<source>No row has a backsight, so “{header}” is taken as circle readings. For angles, name BACK_FIELD.</source>
<translation>후시가 적힌 행이 없어 “{header}” 열을 수평 눈금을 읽은 값(방향값)으로 봅니다. 후시에서 잰 각이라면 BACK_FIELD를 지정하십시오.</translation>
</message>
<message>
<source>Most rows have both an angle and a bearing, and both are adjusted. If the bearings were computed from the angles, keep only the known ones.</source>
<translation>대부분의 행에 수평각과 방위각이 함께 있어 둘 다 조정에 씁니다. 방위각이 수평각에서 계산한 값이라면 기지 방위각만 남기십시오.</translation>
</message>
<message>
<source>a distance must be between 0 and 200 km</source>
<translation>거리는 0에서 200 km 사이여야 합니다</translation>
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
<source>a slope distance needs a zenith angle</source>
<translation>사거리에는 천정각이 있어야 합니다</translation>
</message>
<message>
<source>“{header}” is taken as horizontal, though there are zenith angles. For slope distances, name it in SLOPE_FIELD.</source>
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
<translation>각도 거리도 없습니다</translation>
</message>
<message>
<source>No usable row of CONTROL has a position. For a free network, leave CONTROL empty.</source>
<translation>CONTROL의 쓸 수 있는 행 가운데 좌표가 있는 것이 없습니다. 자유망으로 조정하려면 CONTROL을 비워 두십시오.</translation>
</message>
<message>
<source>These readings disagree with an earlier one of the same target, and are kept in its set: {rows}. Check them against the book. If the circle was set anew there, number the sets in a column “set”.</source>
<translation>다음 방향값은 같은 시준점을 앞서 읽은 값과 맞지 않지만 같은 대회에 둡니다: {rows}. 야장과 대조하십시오. 그곳에서 눈금을 새로 맞추었다면 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings disagree with an earlier one of the same target, so each starts a new set: {rows}. If one is misbooked instead, the points after it are wrong, and no test shows it. Number the sets in a column “set”.</source>
<translation>다음 방향값은 같은 시준점을 앞서 읽은 값과 맞지 않아 새 대회의 시작으로 봅니다: {rows}. 잘못 적은 값이라면 그 뒤의 점이 모두 틀리며 어떤 검정에도 드러나지 않습니다. “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>A new set is started at these readings, since only a second zero or a new instrument height suggests a new set-up: {rows}. To be sure, number the sets in a column “set”.</source>
<translation>다음 방향값은 다시 0°이거나 기계고가 달라졌다는 것만을 근거로 새 대회의 시작으로 봅니다: {rows}. 확실히 하려면 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings have a second zero or a new instrument height, but no backsight, so they stay in the set before: {rows}. If the instrument was set up again, add its backsight, and number the sets in a column “set”.</source>
<translation>다음 방향값은 다시 0°이거나 기계고가 달라졌지만 후시가 없어 앞 대회에 둡니다: {rows}. 기계를 다시 세웠다면 후시를 넣고 “대회” 열에 대회 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings stand apart from the others of their station, and are taken into the same set: {rows}. If the instrument was set up again, give them a number of their own in a column “set”.</source>
<translation>다음 방향값은 같은 기계점의 다른 행과 떨어져 있지만 같은 대회로 봅니다: {rows}. 기계를 다시 세웠다면 “대회” 열에 다른 번호를 적으십시오.</translation>
</message>
<message>
<source>A set's number comes back after other work, with the circle zeroed otherwise, so a new set starts: {rows}. Give each set of a station a number of its own.</source>
<translation>다른 관측 뒤에 같은 대회 번호가 다시 나오는데 영방향이 달라 새 대회로 봅니다: {rows}. 한 기계점의 대회마다 다른 번호를 적으십시오.</translation>
</message>
<message>
<source>These readings follow one in face right, and no zenith angle settles their face: {rows}. If the assumed face is wrong, they and the readings after them are 180° off. Give the zenith angles.</source>
<translation>다음 방향값은 반위 관측 바로 뒤에 있는데 천정각으로 정·반을 가릴 수 없습니다: {rows}. 가정이 틀렸다면 이 값과 그 뒤의 값이 180° 어긋납니다. 천정각을 함께 주십시오.</translation>
</message>
<message>
<source>At {place} a target is read in both faces in turn, and nothing tells the faces apart. Give the zenith angles, or the mean of the two faces.</source>
<translation>{place}에서 한 점을 정·반으로 잇달아 읽었는데 정과 반을 가릴 수 없습니다. 천정각을 함께 주거나 정반 평균값을 주십시오.</translation>
</message>
<message>
<source>Sets of directions at each station: {counts}.</source>
<translation>기계점별 대회 수: {counts}.</translation>
</message>
<message>
<source>Horizontal distance</source>
<translation>수평거리</translation>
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
<source>Limit of an angular misclosure, times √n (″)</source>
<translation>각 폐합차 허용범위, √n의 계수(″)</translation>
</message>
<message>
<source>Limit of a route's misclosure (mm)</source>
<translation>결합 노선의 폐합차 허용범위(mm)</translation>
</message>
<message>
<source>Added to that, times √N·km (mm)</source>
<translation>여기에 더할 √N·km의 계수(mm)</translation>
</message>
<message>
<source>Limit of a loop, times √N·km (mm)</source>
<translation>환폐합차 허용범위, √N·km의 계수(mm)</translation>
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
<source>Known points are triangles, and outliers red. The arrow points to grid north.</source>
<translation>삼각형은 기지점, 빨간 선은 이상값입니다. 화살표는 도북을 가리킵니다.</translation>
</message>
<message>
<source>Reduction of the distances</source>
<translation>거리의 환산</translation>
</message>
<message>
<source>Zenith angle</source>
<translation>천정각</translation>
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
<source>Observed</source>
<translation>관측값</translation>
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
<source>Verdict</source>
<translation>판정</translation>
</message>
<message>
<source>Angles, directions, bearings and distances are adjusted on the plane by least squares, with an unknown zero for each set of directions. A route of N sides and n angles is closed as observed minus known, and its angular misclosure is spread evenly before that of its position is computed.</source>
<translation>각, 방향, 방위각, 거리를 평면에서 최소제곱 조정하며, 방향 관측은 대회마다 영방향을 미지수로 둡니다. 변이 N개, 각이 n개인 노선의 폐합차는 관측값에서 기지값을 뺀 것이며, 각 폐합차를 고르게 배분한 뒤 위치의 폐합차를 구합니다.</translation>
</message>
<message>
<source>Distances go to the ellipsoid by Kim's equations 6, 7 and 14, and to the grid by Choi's 2.35. Directions get his correction 2.34. Bearings are taken as on the grid already. Heights serve only these reductions, and are not adjusted.</source>
<translation>거리는 김 등의 식 6, 7, 14로 타원체면에, 최재화의 식 2.35로 평면에 환산합니다. 방향에는 최재화의 식 2.34로 보정합니다. 방위각은 이미 도북 기준인 것으로 봅니다. 높이는 이 환산에만 쓰며 조정하지 않습니다.</translation>
</message>
<message>
<source>Coefficient of refraction</source>
<translation>굴절계수</translation>
</message>
<message>
<source>Adjust a traverse</source>
<translation>트래버스 조정</translation>
</message>
<message>
<source>Adjusts a total station's angles, sets of directions, bearings and distances by least squares: a traverse, a network of them, an intersection or a resection. New points need no approximate coordinates. With a grid, distances and directions are first reduced to it.
Routes and loops are set beside the limits of the public survey regulation, and a blunder or a wrong known point is named. Nothing is left out by itself.</source>
<translation>토털스테이션으로 관측한 각, 방향, 방위각, 거리를 최소제곱 조정합니다. 트래버스, 다각망, 전방교회, 후방교회를 모두 다루며 신점의 개략 좌표는 필요 없습니다. 좌표계를 고르면 거리와 방향을 먼저 그 평면으로 환산합니다.
노선과 환의 폐합차를 공공측량 작업규정의 허용범위와 나란히 보이고, 과대오차나 잘못된 기지점을 찾아 알립니다. 스스로 빼는 관측은 없습니다.</translation>
</message>
<message>
<source>Field book</source>
<translation>관측 야장</translation>
</message>
<message>
<source>station and target, with any of: angle with back; direction; bearing; distance; slope with zenith. sd_angle, in arc seconds, and sd_dist, in metres, weight a row.</source>
<translation>기계점과 시준점, 그리고 후시와 수평각, 방향값, 방위각, 수평거리, 사거리와 천정각 가운데 관측한 것. 각표준편차(″)와 거리표준편차(m)로 경중률을 줍니다.</translation>
</message>
<message>
<source>name, north and east, and for a grid h_ortho or h_ell; a row may have only a height. sd_horiz, in metres, weights a row. With none, the network is free.</source>
<translation>점명, 종선, 횡선. 좌표계로 환산하려면 표고나 타원체고도 줍니다. 높이만 있는 행도 됩니다. 수평표준편차(m)를 적은 행은 경중률을 줍니다. 없으면 자유망으로 조정합니다.</translation>
</message>
<message>
<source>Observations are reduced to it. None is a plain plane, with no reductions.</source>
<translation>관측값을 이 좌표계로 환산합니다. “없음”이면 아무 보정 없이 평면에서 계산합니다.</translation>
</message>
<message>
<source>To bring orthometric heights to the ellipsoid.</source>
<translation>표고를 타원체고로 바꾸는 데 씁니다.</translation>
</message>
<message>
<source>Rough coordinates and heights</source>
<translation>개략 좌표와 높이</translation>
</message>
<message>
<source>Heights of new points, and rough coordinates where the observations allow two places. With no known points, the free network is fitted to these.</source>
<translation>신점의 높이와, 관측만으로는 위치가 두 곳으로 나오는 점의 개략 좌표. 기지점이 없으면 자유망을 이 좌표에 맞춥니다.</translation>
</message>
<message>
<source>Of an angle, a direction or a bearing without sd_angle.</source>
<translation>각표준편차가 없는 각, 방향, 방위각에 씁니다.</translation>
</message>
<message>
<source>Angular error (″)</source>
<translation>각 표준편차(″)</translation>
</message>
<message>
<source>For distances without sd_dist, σ is mm + ppm.</source>
<translation>거리표준편차가 없는 거리의 σ는 mm + ppm입니다.</translation>
</message>
<message>
<source>Orthometric. It serves for the reductions if no point has a height.</source>
<translation>표고입니다. 높이가 있는 점이 하나도 없을 때 환산에 씁니다.</translation>
</message>
<message>
<source>Height of the site (m)</source>
<translation>현장의 표고(m)</translation>
</message>
<message>
<source>For zenith angles; 0.13 is usual on long lines. It cancels on a line measured from both ends.</source>
<translation>천정각에 적용합니다. 긴 변에서는 보통 0.13입니다. 양쪽에서 관측한 변에서는 상쇄됩니다.</translation>
</message>
<message>
<source>The 성과표 and the 정확도 관리표, in the columns of annexes 41 and 3.</source>
<translation>별표 41과 별표 3의 항목에 따른 성과표와 정확도 관리표.</translation>
</message>
<message>
<source>The stations are not on a GNSS datum. They are shifted, to about 1 m, and h_ell is taken as a GNSS height.</source>
<translation>측점이 GNSS 측지계 기준이 아닙니다. 약 1 m 정확도로 변환하고 타원체고는 GNSS 높이로 봅니다.</translation>
</message>
<message>
<source>its two heights differ by more than any geoid height</source>
<translation>타원체고와 표고의 차이가 지오이드고로 보기에는 너무 큽니다</translation>
</message>
<message>
<source>In {table}, other columns differ from the geocentric coordinates, which are the ones read: {rows}.</source>
<translation>{table}에서 지심좌표와 다른 열이 맞지 않습니다. 읽은 것은 지심좌표입니다: {rows}.</translation>
</message>
<message>
<source>In {table}, the columns of a held station disagree: {rows}. If its latitude, longitude and height are the true ones, empty its three geocentric cells. If not, correct them, or name the column in {parameter}.</source>
<translation>{table}에서 고정점의 열이 서로 맞지 않습니다: {rows}. 경위도와 타원체고가 맞는 값이면 지심좌표 세 칸을 비우십시오. 아니면 그 값을 고치거나 {parameter}에 열을 지정하십시오.</translation>
</message>
<message>
<source>Solution</source>
<translation>해의 종류</translation>
</message>
<message>
<source>File</source>
<translation>파일</translation>
</message>
<message>
<source>Import baselines</source>
<translation>기선 가져오기</translation>
</message>
<message>
<source>Reads Trimble data exchange (TDEF), GVX, Leica SKI-ASCII and RTKLIB .pos files into stations and baselines with covariances, ready for “Adjust a network” and “Reduce baselines”. The format is told from the content.
A static RTKLIB solution gives its last fixed epoch, and a kinematic one the mean of its fixed epochs. Trimble vectors must be mark to mark.</source>
<translation>Trimble 데이터 교환 파일(TDEF), GVX, Leica SKI-ASCII, RTKLIB .pos 파일을 읽어 “망조정”과 “기선 거리 환산”에 바로 쓸 수 있는 측점과 기선(공분산 포함)을 만듭니다. 형식은 내용으로 판별합니다.
RTKLIB 정지측위 해는 마지막 Fix 에포크를, 이동측위 해는 Fix 에포크의 평균을 씁니다. Trimble 벡터는 표석 간 벡터여야 합니다.</translation>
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
<translation>파일에 있는 위치와 함께 측점을 한 번씩 담습니다.</translation>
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
<source>Every pair is taken only up to {limit} stations. List the lines you need in BASELINES.</source>
<translation>모든 점 쌍은 측점 {limit}점까지만 계산합니다. 필요한 기선을 BASELINES에 지정하십시오.</translation>
</message>
<message>
<source>Without orthometric heights, the distances on the geoid stay empty for: {rows}. Give h_ortho or a GEOID that covers them.</source>
<translation>표고가 없어 지오이드면상 거리를 비워 둔 기선: {rows}. 표고 열이나 그 지역을 덮는 GEOID 래스터를 지정하십시오.</translation>
</message>
<message>
<source>Along these lines h_ell and h_ortho differ by more than a geoid slopes, so one of the heights is wrong or out of date: {rows}.</source>
<translation>다음 기선은 타원체고 차와 표고 차가 지오이드 경사로 설명되지 않을 만큼 다릅니다. 어느 한 높이가 틀렸거나 옛 값입니다: {rows}.</translation>
</message>
<message>
<source>These observations are over 10 m from what the stations' coordinates give: {rows}. Check the names and their order.</source>
<translation>측점 좌표로 구한 값과 10 m 넘게 다른 관측: {rows}. 점명과 시점·종점 순서를 확인하십시오.</translation>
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
<source>Reduces GNSS baselines to WGS 84, to the geoid and to Bessel, with the rigorous geodesic and the correction in ppm. With a grid it adds the grid distance, bearing, line scale factor and arc-to-chord correction.
A line's length comes from its vector (dx, dy, dz), else its slope distance, else the stations' coordinates. Without baselines, every pair of up to 300 stations is taken. The geoid columns need h_ortho or a geoid raster.</source>
<translation>GNSS 기선을 WGS 84 타원체면, 지오이드면, 베셀 타원체면상 거리로 환산하고 엄밀한 측지선 길이와 보정량(ppm)을 구합니다. 평면좌표계를 고르면 평면거리, 방향각, 선 축척계수, 방향각 보정(t − T)을 더합니다.
기선 길이는 벡터(dx, dy, dz), 경사거리, 측점 좌표의 순서로 있는 것을 씁니다. 기선을 지정하지 않으면 300점까지 모든 점 쌍을 계산합니다. 지오이드 관련 열에는 표고나 지오이드 래스터가 필요합니다.</translation>
</message>
<message>
<source>from and to, and perhaps dx, dy and dz or slope. Empty takes every pair.</source>
<translation>시점(from)과 종점(to). dx, dy, dz나 경사거리는 선택입니다. 비워 두면 모든 점 쌍을 계산합니다.</translation>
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
<translation>기선마다 선 하나와 각종 거리입니다.</translation>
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
<source>A slope distance l between heights h₁ and h₂ gives the chord l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))] and the arc 2R arcsin(l₀/2R), with R = √(MN) at the mean latitude (Kim, Kim, Eo and Kim). Case 1 uses orthometric heights and Bessel's R; case 2, ellipsoidal heights and WGS 84's R; case 3, orthometric heights and that R plus the mean geoid height; case 4, orthometric heights and that R. The distance on Bessel uses heights above Bessel, by EPSG:5189. The correction is case 3 against case 2.</source>
<translation>높이 h₁, h₂ 사이의 경사거리 l에서 현 l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))]과 호 2R arcsin(l₀/2R)을 구하며, R = √(MN)은 평균 위도의 값입니다(김형태·김용일·어양담·김창재). 경우 1은 표고와 베셀의 R, 경우 2는 타원체고와 WGS 84의 R, 경우 3은 표고와 그 R에 평균 지오이드고를 더한 값, 경우 4는 표고와 그 R을 씁니다. 베셀면상 거리는 EPSG:5189로 구한 베셀 타원체고를 씁니다. 보정량은 경우 2에 대한 경우 3의 차이입니다.</translation>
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
<source>name, with x_ecef, y_ecef and z_ecef or with lat, lon and h_ell; and perhaps h_ortho.</source>
<translation>점명과 지심X·Y·Z 또는 위도·경도·타원체고. 표고는 선택입니다.</translation>
</message>
<message>
<source>For stations without geocentric coordinates. By default the layer's CRS, or KGD2002 for a table.</source>
<translation>지심좌표가 없는 측점에 씁니다. 기본값은 레이어의 좌표계이고, 표는 세계측지계입니다.</translation>
</message>
<message>
<source>System of the stations</source>
<translation>측점의 좌표계</translation>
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
<source>Their h_ortho is used, though it differs from what h_ell and the geoid give: {rows}. If it is out of date, empty it.</source>
<translation>다음 측점의 표고는 타원체고와 지오이드로 구한 값과 다르지만 그대로 씁니다: {rows}. 옛 값이면 비우십시오.</translation>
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
<source>The sheet lists 1910s longitudes (EPSG:5132), with 10.405″ missing against Korean 1985. It is checked as such.</source>
<translation>성과표의 경도는 Korean 1985보다 10.405″ 작은 1910년대 경도(EPSG:5132)입니다. 그에 맞추어 점검합니다.</translation>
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
<source>For a sheet that lists both latitude and longitude and plane coordinates, computes the plane coordinates again and gives the differences, listed minus computed.
A point that misses by more than the tolerance is an outlier. Where a known mistake explains it (a wrong origin, swapped axes, a missing 10.405″, another false northing, a lost sign), the cause is named.</source>
<translation>경위도와 평면직각좌표가 함께 적힌 성과표에서 평면좌표를 다시 계산하여 차이(성과 − 계산)를 구합니다.
차이가 허용오차를 넘는 점은 이상값입니다. 알려진 실수(투영원점 오류, 종선·횡선 뒤바뀜, 10.405″ 누락, 다른 종선 가산값, 부호 누락)로 설명되면 그 원인을 알려 줍니다.</translation>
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
<source>Automatic is the plane system's own, or the 1910s longitudes if the whole sheet is in those.</source>
<translation>자동은 평면좌표계와 같은 측지계이며, 성과표 전체가 1910년대 경도이면 그것을 씁니다.</translation>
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
<source>{system} is not a plane system. Choose that of the plane columns in SOURCE.</source>
<translation>{system}은(는) 평면좌표계가 아닙니다. SOURCE에서 평면좌표 열의 좌표계를 선택하십시오.</translation>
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
<source>Listed minus computed. Outliers are red, and may be cut short.</source>
<translation>성과 − 계산. 이상값은 빨간색이며 화살표를 줄여 그렸을 수 있습니다.</translation>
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
<source>Turns a CSV, text or Excel file into a clean table with numbers typed as numbers. It copes with CP949 and UTF-16, title and unit rows, thousands marks, ditto marks and #N/A, and keeps identifiers such as 001 as text.
The other tools read tables the same way, so use this to look at a file, or to settle its encoding, decimal mark or sheet.</source>
<translation>CSV, 텍스트, 엑셀 파일을 숫자는 숫자 형식인 깔끔한 표로 바꿉니다. CP949와 UTF-16, 제목·단위 행, 천 단위 구분, 〃 표시, #N/A를 처리하며 001 같은 번호는 문자로 둡니다.
다른 도구도 같은 방식으로 표를 읽으므로, 파일을 살펴보거나 인코딩, 소수점 기호, 시트를 지정할 때 쓰십시오.</translation>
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
<source>Set it if the file does not show whether 1,234 is a thousand.</source>
<translation>1,234가 천이백삼십사인지 파일만으로 알 수 없을 때 지정하십시오.</translation>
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
<source>Otherwise they stay as they are written.</source>
<translation>끄면 적힌 그대로 둡니다.</translation>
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
<source>The same rows, cleaned and typed.</source>
<translation>정리하고 형식을 맞춘 같은 행입니다.</translation>
</message>
<message>
<source>SOURCE is ignored, because national point numbers are always in EPSG:5179.</source>
<translation>국가지점번호는 언제나 EPSG:5179이므로 SOURCE는 쓰지 않습니다.</translation>
</message>
<message>
<source>Reproject points</source>
<translation>점 좌표 변환</translation>
</message>
<message>
<source>Converts a list or layer of points between Korean coordinate systems, or any other CRS. Coordinates may be in the geometry or in columns, and angles may be decimal or degrees, minutes and seconds. A column of national point numbers serves too.
It adds north, east, zone, gamma (convergence) and scale for a plane target, and lat and lon. “All zones” as the source reads each row's origin from a column; as the target it gives each point the zone it lies in.
Between Bessel and KGD2002 the national datum shift is good to about 1 m. The log names every step.</source>
<translation>삼각점 같은 점 목록이나 레이어를 우리나라 좌표계 또는 그 밖의 좌표계 사이에서 변환합니다. 좌표는 도형에 있어도 열에 있어도 되고, 각도는 십진 도와 도분초 모두 됩니다. 국가지점번호 열도 위치로 읽습니다.
대상이 평면좌표계이면 종선(north), 횡선(east), 투영원점(zone), 자오선수차(gamma), 축척계수(scale)를 더하고, 위도(lat)와 경도(lon)는 항상 더합니다. “원점 자동 선택”을 원본으로 고르면 행마다 열에서 투영원점을 읽고, 대상으로 고르면 점이 속한 구역을 씁니다.
동경측지계(베셀)와 세계측지계 사이의 국가 변환계수는 정확도가 약 1 m입니다. 모든 단계가 로그에 남습니다.</translation>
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
<source>Adds sheet, the 1:5,000 sheet's number.</source>
<translation>1:5,000 도엽번호인 sheet를 추가합니다.</translation>
</message>
<message>
<source>Reprojected points</source>
<translation>좌표 변환한 점</translation>
</message>
<message>
<source>The input's columns with the new coordinates.</source>
<translation>입력의 열에 새 좌표를 더한 것입니다.</translation>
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
<source>From astronomic and geodetic positions, computes xi = Φ − φ, eta = (Λ − λ) cos φ and the Laplace correction η tan φ, all in arc seconds. With an azimuth it adds the component along it, and with both the astronomic and the geodetic azimuth, the Laplace misclosure.
Deflections belong to a datum: against the 1910s longitudes, eta is 8.4″ larger than against Korean 1985.</source>
<translation>천문경위도와 측지경위도로 xi = Φ − φ, eta = (Λ − λ) cos φ와 라플라스 보정 η tan φ를 초 단위로 계산합니다. 방위각이 있으면 그 방향의 성분을, 천문방위각과 측지방위각이 모두 있으면 라플라스 폐합차를 더합니다.
연직선편차는 측지계에 따라 다릅니다. 1910년대 경도 기준의 eta는 Korean 1985 기준보다 8.4″ 큽니다.</translation>
</message>
<message>
<source>Astronomic stations</source>
<translation>천문 관측점</translation>
</message>
<message>
<source>Geodetic positions, with astro_lat and astro_lon, and perhaps astro_az and geod_az.</source>
<translation>측지경위도와 천문위도·천문경도. 천문방위각과 측지방위각은 선택입니다.</translation>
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
<source>h_ell is taken as measured from {ellipsoid}, like the geoid. If it comes from GNSS, every result is about 85 m wrong.</source>
<translation>타원체고를 지오이드와 같은 {ellipsoid} 기준으로 봅니다. GNSS로 얻은 높이라면 모든 결과가 약 85 m 틀립니다.</translation>
</message>
<message>
<source>Convert heights</source>
<translation>높이 변환</translation>
</message>
<message>
<source>Converts between ellipsoidal (GNSS) and orthometric heights, H = h − N, with the geoid height N interpolated bilinearly. The height comes from a column or, failing that, from Z, which is then converted too.
A point off the grid is rejected. A relative geoid, or a Bessel geoid on GNSS heights, is refused.</source>
<translation>지오이드고 N을 쌍선형 보간하여 H = h − N으로 타원체고(GNSS)와 표고를 서로 변환합니다. 높이는 열에서 읽고, 열이 없으면 Z에서 읽어 Z도 함께 변환합니다.
격자 밖의 점은 제외됩니다. 상대 지오이드는 쓸 수 없고, GNSS 높이에 베셀 지오이드도 쓸 수 없습니다.</translation>
</message>
<message>
<source>Positions with h_ell, h_ortho or Z.</source>
<translation>타원체고, 표고 또는 Z가 있는 점입니다.</translation>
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
<source>Automatic starts from the ellipsoidal height, unless there is only an orthometric one.</source>
<translation>자동은 타원체고에서 출발하며, 표고만 있으면 표고에서 출발합니다.</translation>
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
<source>The other stations contradict these, which stay in the fit: {rows}. Check them, or drop them with FILTER.</source>
<translation>다른 관측점과 맞지 않지만 계산에는 포함된 점: {rows}. 확인하거나 FILTER로 제외하십시오.</translation>
</message>
<message>
<source>Fit a geoid</source>
<translation>지오이드 결정</translation>
</message>
<message>
<source>Fits a geoid to deflections of the vertical, to GNSS points with levelled heights, or to both, and gives its raster, standard error, contours and residuals.
The polynomial gives the trend, to some decimetres. Collocation follows local relief too, and with the national geoid as reference reaches a few centimetres. It takes up to 10,000 observations.
From deflections alone the geoid is relative: it is 0 m at the origin, and cannot convert heights.</source>
<translation>연직선편차나 수준측량 표고가 있는 GNSS 점, 또는 둘 다로 지오이드를 결정하여 래스터, 표준오차, 등고선, 잔차를 만듭니다.
다항식은 수십 cm 수준의 경향을 줍니다. 콜로케이션은 국지적 기복까지 따라가며, 국가 지오이드를 기준으로 쓰면 수 cm에 이릅니다. 관측 10,000개까지 처리합니다.
연직선편차만 쓰면 원점에서 0 m인 상대 지오이드가 되어 높이 변환에는 쓸 수 없습니다.</translation>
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
<source>GNSS points with h_ell and h_ortho. They make the geoid absolute.</source>
<translation>타원체고와 표고가 있는 GNSS 점입니다. 넣으면 절대 지오이드가 됩니다.</translation>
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
<source>The polynomial's degree, 1 to 7. 0 takes the best by leave-one-out.</source>
<translation>다항식의 차수(1~7)입니다. 0이면 교차검증으로 가장 좋은 차수를 고릅니다.</translation>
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
<source>An existing geoid, removed before the fit and restored after it.</source>
<translation>계산 전에 제거했다가 계산 후에 복원할 기존 지오이드입니다.</translation>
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
<source>Empty takes the stations' centre.</source>
<translation>비워 두면 관측점의 중심입니다.</translation>
</message>
<message>
<source>Origin longitude</source>
<translation>원점 경도</translation>
</message>
<message>
<source>Above the reference, if there is one. Levelled points override it.</source>
<translation>기준 지오이드가 있으면 그 위로 더합니다. GNSS/수준점이 있으면 쓰지 않습니다.</translation>
</message>
<message>
<source>Geoid height at the origin (m)</source>
<translation>원점의 지오이드고(m)</translation>
</message>
<message>
<source>Empty covers every station with a margin.</source>
<translation>비워 두면 모든 관측점을 여유 있게 덮습니다.</translation>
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
<source>For collocation. Empty estimates it from the data.</source>
<translation>콜로케이션에 씁니다. 비워 두면 자료에서 추정합니다.</translation>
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
<source>One standard deviation, in metres. For a polynomial on deflections alone, it leaves out local relief.</source>
<translation>1σ 값(m)입니다. 연직선편차만으로 구한 다항식에서는 국지 기복을 포함하지 않습니다.</translation>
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
<source>{share:.0%} of the cells are far from any station, over {km:.0f} km. The geoid there is extrapolated; see the standard error.</source>
<translation>셀의 {share:.0%}가 어느 관측점에서도 {km:.0f} km 넘게 떨어져 있습니다. 그곳의 지오이드는 외삽한 값이니 표준오차를 보십시오.</translation>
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
<source>Tilt of the deflections against the heights</source>
<translation>높이에 대한 연직선편차의 기울기</translation>
</message>
<message>
<source>Suspect stations</source>
<translation>의심 관측점</translation>
</message>
<message>
<source>A polynomial N = Σ C xⁱ yʲ in x = R(φ − φ₀) and y = R(λ − λ₀) cos φ is fitted by weighted least squares (Baick, Mock and Lee), with ξ and η as its downhill slopes north and east. A leave-one-out error is a station's miss when it is predicted from all the others. A suspect fails Student's test at 0.1%.</source>
<translation>x = R(φ − φ₀), y = R(λ − λ₀) cos φ의 다항식 N = Σ C xⁱ yʲ을 경중률을 준 최소제곱법으로 결정합니다(백은기 외). ξ와 η는 이 면의 북쪽과 동쪽 내리막 경사입니다. 교차검증 오차는 한 점을 나머지 모든 점으로 예측했을 때의 차이입니다. 의심 관측점은 0.1% 수준의 t 검정을 통과하지 못한 점입니다.</translation>
</message>
<message>
<source>The real geoid has local relief that a polynomial cannot follow, typically decimetres. The error raster includes it only if there are levelled points; collocation models it.</source>
<translation>실제 지오이드에는 다항식이 따라가지 못하는 보통 수십 cm의 국지 기복이 있습니다. 오차 래스터는 GNSS/수준점이 있을 때만 이를 포함하며, 콜로케이션은 이를 모형화합니다.</translation>
</message>
<message>
<source>What the polynomial leaves is predicted by least-squares collocation with the covariance σ²(1 + d/L) exp(−d/L). Parameters not given were estimated by restricted maximum likelihood.</source>
<translation>다항식으로 설명되지 않는 부분은 공분산 σ²(1 + d/L) exp(−d/L)의 최소제곱 콜로케이션으로 예측합니다. 지정하지 않은 매개변수는 제한 최대우도법으로 추정했습니다.</translation>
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
<source>Turns a geoid model into a styled GeoTIFF that the other tools and PROJ can use. It reads GRAVSOFT .gri, text rows of latitude, longitude and geoid height in any order, and any raster that GDAL reads. Values stay on their own nodes.
The national model, KNGeoid, is not included; it comes from the National Geographic Information Institute.</source>
<translation>지오이드 모델을 다른 도구와 PROJ에서 쓸 수 있는, 스타일이 적용된 GeoTIFF로 바꿉니다. GRAVSOFT .gri, 순서에 관계없는 위도·경도·지오이드고 텍스트, GDAL이 읽는 모든 래스터를 읽습니다. 값은 원래 격자점에 그대로 둡니다.
국가 지오이드 모델 KNGeoid는 들어 있지 않으며 국토지리정보원에서 받습니다.</translation>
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
<source>{rows} by {columns} nodes, from {north:.6f}°N {west:.6f}°E in the north-west.</source>
<translation>격자점 {rows}행 {columns}열, 북서쪽 끝은 {north:.6f}°N {west:.6f}°E입니다.</translation>
</message>
<message>
<source>it lies off the geoid grid, or where the grid has no data</source>
<translation>지오이드 격자 밖이거나 값이 없는 곳입니다</translation>
</message>
<message>
<source>the deflection is over {limit:.0f}″, which no place on Earth has</source>
<translation>연직선편차가 {limit:.0f}″를 넘는데 지구에 그런 곳은 없습니다</translation>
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
<source>They are rough, so a system fits if the rows as a whole are within {metres:.0f} m of them. Unless GEOGRAPHIC says otherwise, they are taken as on KGD2002 if any system then fits.</source>
<translation>경위도가 개략값이므로, 행 전체가 그로부터 {metres:.0f} m 안에 놓이는 좌표계를 맞는 것으로 봅니다. GEOGRAPHIC을(를) 따로 지정하지 않으면, 세계측지계로 보아 맞는 좌표계가 있을 때 세계측지계로 봅니다.</translation>
</message>
<message>
<source>No system puts the rows in the districts that they name, so the addresses are passed over.</source>
<translation>어느 좌표계로도 행이 주소의 시군구에 놓이지 않아 주소는 근거에서 뺍니다.</translation>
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
<source>CORNER needs NEAR, the place where it truly is. Give both, or NEAR alone.</source>
<translation>CORNER에는 그 실제 위치인 NEAR가 필요합니다. 둘 다 지정하거나 NEAR만 지정하십시오.</translation>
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
<source>It misses the evidence by {metres:.1f} m, and no other system comes close.</source>
<translation>근거와의 차이는 {metres:.1f} m이고, 이에 가까운 다른 좌표계는 없습니다.</translation>
</message>
<message>
<source>No other system puts it inside its own zone. Compare the preview with a base map to be sure.</source>
<translation>레이어를 자기 구역 안에 놓는 다른 좌표계가 없습니다. 미리보기를 배경지도와 비교하여 확인하십시오.</translation>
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
<source>To move it, run the tool that reprojects layers, points, drawings or rasters, with {system} as SOURCE.</source>
<translation>제자리로 옮기려면 레이어·점·도면·래스터 좌표 변환 도구에서 SOURCE를 {system}(으)로 하여 실행하십시오.</translation>
</message>
<message>
<source>The evidence cannot tell these systems apart, so they are tied: {systems}.</source>
<translation>주어진 근거로는 다음 좌표계를 구별할 수 없어 동순위입니다: {systems}.</translation>
</message>
<message>
<source>A layer of the same things as REFERENCE, latitude and longitude columns in the same table, or one CORNER with its true place as NEAR would settle it. The repair assistant does that with two clicks on the map.</source>
<translation>같은 대상을 담은 REFERENCE, 같은 표의 경위도 열, 또는 CORNER 하나와 그 실제 위치인 NEAR가 있으면 가릴 수 있습니다. “어긋난 레이어 바로잡기”에서는 지도를 두 번 찍으면 됩니다.</translation>
</message>
<message>
<source>No system of the catalogue fits. Check the evidence you gave. The layer may be on a local origin or in 간; then fit it to common points with “Fit a local transformation”.</source>
<translation>맞는 좌표계가 목록에 없습니다. 입력한 근거를 확인하십시오. 지역 원점이거나 간 단위일 수 있으며, 그렇다면 “지역 변환계수 산출”로 공통점에 맞추십시오.</translation>
</message>
<message>
<source>Coordinates this small may also be on one of the old local origins. Only evidence can tell which.</source>
<translation>이렇게 작은 좌표는 구소삼각 원점의 것일 수도 있습니다. 어느 원점인지는 근거가 있어야 가릴 수 있습니다.</translation>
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
<source>Land comes from a coarse world map that lacks small islands, so it orders candidates but excludes none.</source>
<translation>육지는 작은 섬이 빠진 개략 세계지도에서 가져오므로 후보의 순서에만 쓰고 후보를 배제하지는 않습니다.</translation>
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
<source>For a layer that sits in the wrong place. It ignores the layer's CRS, tries every Korean system in both axis orders on a sample, and ranks them on its own latitudes, longitudes and addresses and what you give.
EPSG:5174, 2097 and 5181 lie within about 300 m of each other. A trusted layer of the same things, latitude and longitude columns, or one point whose true place you know to 50 m tells them apart; otherwise they are tied, and you can compare the preview with a base map.</source>
<translation>엉뚱한 위치에 놓이는 레이어에 씁니다. 레이어의 좌표계는 무시하고, 표본에 우리나라의 모든 좌표계를 두 가지 축 순서로 적용해 본 뒤 표에 든 경위도와 주소, 그리고 주어진 근거로 순위를 매깁니다.
EPSG:5174, 2097, 5181은 서로 300 m쯤밖에 차이 나지 않습니다. 같은 대상을 담은 기준 레이어, 경위도 열, 또는 실제 위치를 50 m 안으로 아는 점 하나가 있으면 구별되고, 없으면 동순위가 됩니다. 그때는 미리보기를 배경지도와 비교하십시오.</translation>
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
<source>It goes before the layer, and is judged by its outline.</source>
<translation>레이어보다 우선하며, 외곽선으로 판별합니다.</translation>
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
<source>Some of the layer is within this distance of it.</source>
<translation>레이어의 일부가 이 거리 안에 있다고 봅니다.</translation>
</message>
<message>
<source>Distance from the known place (km)</source>
<translation>알고 있는 위치에서의 거리(km)</translation>
</message>
<message>
<source>The layer's point that belongs there</source>
<translation>그 위치에 해당하는 레이어의 점</translation>
</message>
<message>
<source>Where the layer draws the known place. The pair has to be good to 50 m; no distance is needed.</source>
<translation>알고 있는 위치가 레이어에 그려진 곳입니다. 두 점이 50 m 안으로 맞아야 하며 거리는 쓰지 않습니다.</translation>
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
<source>A sample of the layer under each leading candidate.</source>
<translation>유력한 후보마다 레이어의 표본을 그립니다.</translation>
</message>
<message>
<source>The system; empty on a tie</source>
<translation>판별한 좌표계(동순위이면 빈 값)</translation>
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
<translation>이 블록에는 변환계수의 공통점이 없음</translation>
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
<source>Moves a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's own CRS is ignored. Features outside the common points are moved too, with a warning, since nothing checks the fit there. A transformation by blocks takes each feature's block from a column.</source>
<translation>“지역 변환계수 산출”로 만든 파일로 레이어나 종선·횡선 표를 변환합니다. 레이어의 좌표계는 무시합니다. 공통점 범위 밖의 객체도 변환하지만, 검증되지 않은 곳이므로 경고합니다. 평균편차조정은 객체의 블록을 열에서 읽습니다.</translation>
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
<source>It only labels the result. With none, the system that the file was fitted to is taken, if it names one.</source>
<translation>결과에 좌표계를 붙이기만 합니다. 고르지 않으면 파일에 기록된 변환 후 좌표계를 씁니다.</translation>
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
<source>From the system after to the one before.</source>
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
<source>Adds sd. Only collocation has one.</source>
<translation>sd를 추가합니다. 콜로케이션에만 있습니다.</translation>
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
<source>Outside the hull of the common points, where nothing checks the fit: {rows}.</source>
<translation>공통점 범위 밖이어서 변환이 검증되지 않은 객체: {rows}.</translation>
</message>
<message>
<source>The points fit only as a mirror image, so north and east are swapped on one side. Check the four columns.</source>
<translation>점들이 거울상으로만 맞으므로 한쪽의 종선·횡선이 뒤바뀌었습니다. 네 열을 확인하십시오.</translation>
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
<source>The fit does not meet the tolerance, and no single blunder explains it: {rows}. Check the points, or fit a smaller district.</source>
<translation>허용오차를 넘지만 과대오차 하나로는 설명되지 않는 점: {rows}. 점을 확인하거나 지구를 더 작게 나누십시오.</translation>
</message>
<message>
<source>The other points do not confirm these, so a blunder in them would go unseen: {rows}. Add points near them.</source>
<translation>다른 점들로 확인되지 않아 과대오차가 있어도 드러나지 않는 점: {rows}. 그 가까이에 점을 추가하십시오.</translation>
</message>
<message>
<source>The scale is {scale:.4f}. Check the unit before: one 간 is 1.8182 m.</source>
<translation>축척이 {scale:.4f}입니다. 변환 전 단위를 확인하십시오. 1간은 1.8182 m입니다.</translation>
</message>
<message>
<source>Blocks have no outlines here, so they make no NTv2 grid. Choose collocation, or skip NTV2.</source>
<translation>블록의 경계를 알 수 없으므로 평균편차조정으로는 NTv2 격자를 만들 수 없습니다. 콜로케이션을 고르거나 NTV2를 건너뛰십시오.</translation>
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
<source>{file} replaces an earlier grid. If QGIS has used that one, it goes on using it, and shows the old fit. Restart QGIS, or save the grid under a new name and put that in the custom CRS.</source>
<translation>{file}은(는) 이전 격자를 덮어씁니다. QGIS가 이전 격자를 이미 읽었다면 계속 그것을 써서 옛 변환 결과를 보여 줍니다. QGIS를 다시 시작하거나, 격자를 새 이름으로 저장하고 사용자 정의 좌표계도 그 이름으로 고치십시오.</translation>
</message>
<message>
<source>The grid covers {south:.2f}-{north:.2f}°N {west:.2f}-{east:.2f}°E, and follows the transformation within {mm:.0f} mm.</source>
<translation>격자의 범위는 북위 {south:.2f}-{north:.2f}°, 동경 {west:.2f}-{east:.2f}°이며, 변환식과 {mm:.0f} mm 이내로 일치합니다.</translation>
</message>
<message>
<source>To use it in QGIS, give the old layers this custom CRS: {definition}</source>
<translation>QGIS에서 쓰려면 옛 레이어에 다음 사용자 정의 좌표계를 지정하십시오: {definition}</translation>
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
<source>Fits a plane transformation to points known in both systems, for a district where the national shift (about 1 m) is too rough, or for an old local origin. Blunders are found and left out. Blocks add each block's mean residual, as the cadastral regulation does. Collocation follows the residuals from place to place, and is usually the most accurate. Use the file it writes with “Apply a local transformation”.
The result is not an officially certified cadastral result.</source>
<translation>두 좌표계의 성과를 모두 아는 공통점으로 평면 변환계수를 구합니다. 국가 변환계수(약 1 m)로는 부족한 지구나 구소삼각 같은 지역 원점에 씁니다. 과대오차는 찾아서 제외합니다. 평균편차조정은 지적 규정대로 블록별 평균 잔차를 더합니다. 콜로케이션은 곳에 따라 달라지는 잔차를 따라가며, 대개 가장 정확합니다. 만들어진 파일은 “지역 변환계수 적용”에 쓰십시오.
이 결과는 공인된 지적측량 성과가 아닙니다.</translation>
</message>
<message>
<source>Common points</source>
<translation>공통점</translation>
</message>
<message>
<source>name, from_north, from_east, to_north and to_east.</source>
<translation>점명과 변환 전후의 종선·횡선(from_north, from_east, to_north, to_east)입니다.</translation>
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
<source>For the NTv2 grid, and to compare the fit with the national shift.</source>
<translation>NTv2 격자를 만들고, 국가 변환계수와 비교하는 데 씁니다.</translation>
</message>
<message>
<source>System before</source>
<translation>변환 전 좌표계</translation>
</message>
<message>
<source>For the same, and to place the residuals on the map. The file remembers it.</source>
<translation>위와 같은 용도와, 잔차를 지도에 놓는 데 씁니다. 파일에도 기록됩니다.</translation>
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
<source>For PROJ, QGIS and other programs. It needs both systems, under Advanced.</source>
<translation>PROJ, QGIS와 다른 프로그램용입니다. 고급 파라미터에서 두 좌표계를 모두 골라야 합니다.</translation>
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
<source>Each point is predicted from the others. All models are judged on the points that this one uses.</source>
<translation>각 점을 나머지 점으로 예측했습니다. 모든 모형을 선택한 모형이 사용한 점으로 평가합니다.</translation>
</message>
<message>
<source>What is added to the Helmert transformation.</source>
<translation>헬머트 변환에 더해지는 양입니다.</translation>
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
<source>{share:.0%} of the leave-one-out errors are within twice their stated σ.</source>
<translation>교차검증 오차의 {share:.0%}가 제시한 σ의 2배 이내입니다.</translation>
</message>
<message>
<source>Each point is computed from the others.</source>
<translation>각 점은 나머지 점으로 계산했습니다.</translation>
</message>
<message>
<source>Least squares, starting from the half of the points that agree best. A point is left out if it misses by more than the tolerance and by four times the others' scatter. This is not an officially certified cadastral result.</source>
<translation>서로 가장 잘 맞는 절반의 점에서 출발하는 최소제곱법입니다. 잔차가 허용오차를 넘고 다른 점들의 산포의 4배도 넘는 점은 제외합니다. 이 결과는 공인된 지적측량 성과가 아닙니다.</translation>
</message>
<message>
<source>The parameters are those of the Helmert part. A point is left out only if none of its neighbours agrees with it, and it misses by more than the tolerance and by four times its expected error. This is not an officially certified cadastral result.</source>
<translation>변환계수는 헬머트 부분의 값입니다. 이웃한 어느 점과도 맞지 않고, 허용오차와 예상 오차의 4배를 모두 넘는 점만 제외합니다. 이 결과는 공인된 지적측량 성과가 아닙니다.</translation>
</message>
<message>
<source>No fit: the national shift</source>
<translation>산출 없이 국가 변환계수만</translation>
</message>
<message>
<source>By default the layer's CRS. A table's metres are taken as in the grid, and its degrees as KGD2002.</source>
<translation>기본은 레이어의 좌표계입니다. 표의 평면좌표는 성과 좌표계로, 경위도는 세계측지계로 봅니다.</translation>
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
<source>Draws the zones of a family of systems and their origins, with each zone's least and greatest scale error in ppm.
The map of Choi's eight zones is lost, so their limits are this plugin's: east of 130°E is VIII, south of 34°N is VII, and the rest splits at 37°N, 126°E and 128°E.</source>
<translation>좌표계 묶음의 구역과 투영원점을 그리고, 구역마다 축척 오차의 최솟값과 최댓값을 ppm으로 구합니다.
최재화의 8계 구역도는 전하지 않아 경계는 이 플러그인이 정했습니다. 130°E 동쪽은 VIII, 34°N 남쪽은 VII이고 나머지는 37°N, 126°E, 128°E에서 나눕니다.</translation>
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
<source>Maps by how many parts per million a system's grid distances differ from those on the ellipsoid. Red is too long and blue too short; 100 ppm is 10 cm in a kilometre. With “All zones”, each cell uses the zone it lies in.</source>
<translation>좌표계의 평면거리가 타원체면상 거리와 몇 ppm 다른지 그립니다. 빨간색은 길고 파란색은 짧으며, 100 ppm은 1 km에 10 cm입니다. “원점 자동 선택”을 고르면 셀마다 그 셀이 속한 구역을 씁니다.</translation>
</message>
<message>
<source>A plane system, or all the zones of a family.</source>
<translation>평면좌표계 하나, 또는 한 묶음의 원점 자동 선택입니다.</translation>
</message>
<message>
<source>Empty covers the system's zones.</source>
<translation>비워 두면 그 좌표계의 구역을 덮습니다.</translation>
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
<source>The length is a(1 − e²) times the sum of the terms (Park, Kim and Ahn). The coefficients are derived from e².</source>
<translation>길이는 각 항의 합에 a(1 − e²)을 곱한 값입니다(박경환·김정희·안기원). 계수는 e²에서 유도합니다.</translation>
</message>
<message>
<source>Meridian arc length</source>
<translation>자오선 길이</translation>
</message>
<message>
<source>Computes the length of the meridian between two latitudes by the formula of Park, Kim and Ahn. It is negative southwards. The full form is within 0.01 mm over a quadrant; the simplified one rounds its coefficients to 12 decimals.</source>
<translation>박경환·김정희·안기원의 식으로 두 위도 사이의 자오선 길이를 계산합니다. 남쪽 방향은 음수입니다. 완전식은 적도에서 극까지 0.01 mm 이내이고, 간략식은 계수를 소수 12자리로 반올림합니다.</translation>
</message>
<message>
<source>Decimal, or degrees, minutes and seconds such as 37-30-15.5.</source>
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
<source>KGD2002 uses GRS 1980.</source>
<translation>세계측지계는 GRS 1980을 씁니다.</translation>
</message>
<message>
<source>The two differ by about 0.01 mm.</source>
<translation>두 식의 차이는 약 0.01 mm입니다.</translation>
</message>
<message>
<source>From {start} to {end} on {ellipsoid}: {length:.6f} m.</source>
<translation>{ellipsoid}에서 {start}부터 {end}까지: {length:.6f} m.</translation>
</message>
<message>
<source>Adds the eight proposed zones, the Gauss double and cadastral systems, the old origins, KATEC and WCONGNAMUL to the CRS picker, as user systems whose names start with “Korea Geodesy”. Nothing is added twice, and your own entries are not touched.
The plugin does this when it starts, unless you have removed them from its menu.</source>
<translation>제안 8계, 가우스상사이중투영과 지적 좌표계, 구소삼각 원점, KATEC, WCONGNAMUL을 이름이 “Korea Geodesy”로 시작하는 사용자 정의 좌표계로 등록합니다. 중복 등록하지 않으며 직접 만든 좌표계는 건드리지 않습니다.
메뉴에서 제거하지 않았다면 플러그인이 시작할 때 자동으로 등록합니다.</translation>
</message>
<message>
<source>Each key and its USER id</source>
<translation>좌표계 키와 USER 번호</translation>
</message>
<message>
<source>Number of systems</source>
<translation>좌표계 수</translation>
</message>
<message>
<source>This would mirror or stretch the drawing, which its circles and texts cannot follow. Use plane systems, or a Helmert transformation.</source>
<translation>도면이 뒤집히거나 한쪽으로 늘어나는 변환이어서 원과 문자가 따라갈 수 없습니다. 평면 좌표계나 헬머트 변환을 쓰십시오.</translation>
</message>
<message>
<source>These entities are left in the old place, being of an unknown kind or extent, tilted, broken or far outside Korea: {kinds}. Move or explode them in your CAD program. By layer and handle: {examples}.</source>
<translation>다음 객체는 종류나 범위를 알 수 없거나, 기울어졌거나, 손상되었거나, 한국에서 멀리 벗어나 있어 옛 자리에 남았습니다: {kinds}. CAD 프로그램에서 옮기거나 분해하십시오. 도면층과 핸들: {examples}.</translation>
</message>
<message>
<source>These external references (xrefs) or blocks are left alone, since this file does not tell where they draw: {names}. Reproject each referenced drawing too, or bind it and run again.</source>
<translation>다음 외부 참조(xref)나 블록은 어디에 그려지는지 이 파일로는 알 수 없어 그대로 두었습니다: {names}. 참조된 도면도 각각 변환하거나, 결합(bind)한 뒤 다시 실행하십시오.</translation>
</message>
<message>
<source>A block can only be moved as a whole, so the edges of these wide ones are off: {names}. Explode them in your CAD program, and run again.</source>
<translation>블록은 통째로만 옮길 수 있어, 다음의 넓은 블록은 가장자리가 어긋납니다: {names}. CAD 프로그램에서 분해한 뒤 다시 실행하십시오.</translation>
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
<source>Paper space stays as it is, so aim its viewports at the new place.</source>
<translation>도면 공간은 그대로이므로, 뷰포트를 새 위치에 맞추십시오.</translation>
</message>
<message>
<source>Reproject a drawing</source>
<translation>도면 좌표 변환</translation>
</message>
<message>
<source>Moves a DXF drawing between Korean coordinate systems, or by a local transformation. Only coordinates change, with the rotations and sizes that follow them. Layers, blocks, Korean text, styles, heights and paper space stay byte for byte.
A DXF states no system, so choose the source. An entity that cannot be moved is left where it was, and named.</source>
<translation>DXF 도면을 한국 좌표계 사이에서, 또는 지역 변환계수로 옮깁니다. 좌표와 그에 따르는 회전·크기만 바뀝니다. 도면층, 블록, 한글 문자, 스타일, 높이, 도면 공간은 한 바이트도 바뀌지 않습니다.
DXF에는 좌표계가 없으므로 원본 좌표계를 고르십시오. 옮길 수 없는 객체는 제자리에 두고 알려 줍니다.</translation>
</message>
<message>
<source>Drawing</source>
<translation>도면</translation>
</message>
<message>
<source>A DXF file in text form, in metres.</source>
<translation>미터 단위로 그린 텍스트 형식의 DXF 파일입니다.</translation>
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
<source>A DXF holds no CRS. In QGIS, give the result {system}.</source>
<translation>DXF에는 좌표계가 저장되지 않습니다. QGIS에서는 결과에 {system}을(를) 지정하십시오.</translation>
</message>
<message>
<source>it lands at {place}, far outside Korea</source>
<translation>우리나라에서 멀리 벗어난 {place}에 놓입니다</translation>
</message>
<message>
<source>Written without a geometry, since they have none: {rows}.</source>
<translation>도형이 없어 도형 없이 저장한 객체: {rows}.</translation>
</message>
<message>
<source>Reproject a layer</source>
<translation>레이어 좌표 변환</translation>
</message>
<message>
<source>Moves points, lines or polygons between Korean coordinate systems, keeping parts, curves, Z, M and attributes.
If the layer's CRS is wrong, choose the true system as the source. If the CRS is right but defective (a datum named only Bessel, or a +towgs84 shift from the web), it is recognised and mended, and the log says so.
Given the path of a ZIP, KML, GPX or GeoPackage file, it converts all the layers, if the result is a GeoPackage or is left temporary.</source>
<translation>점, 선, 폴리곤을 우리나라 좌표계 사이에서 변환합니다. 다중 부분, 곡선, Z, M, 속성은 그대로 둡니다.
레이어의 좌표계가 틀렸으면 원본 좌표계에서 실제 좌표계를 선택하십시오. 좌표계는 맞지만 정의에 결함이 있으면(베셀만 적힌 측지계, 인터넷에 떠도는 +towgs84) 알아서 바로잡고 로그에 알립니다.
ZIP, KML, GPX, GeoPackage 파일을 경로로 지정하고 결과를 GeoPackage로 저장하거나 임시로 두면, 파일의 모든 레이어를 변환합니다.</translation>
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
<source>What the coordinates really are in. It overrides the layer's CRS.</source>
<translation>좌표값의 실제 좌표계입니다. 레이어의 좌표계보다 우선합니다.</translation>
</message>
<message>
<source>For a layer drawn with the surveyor's X as the map's X.</source>
<translation>측량의 X(종선)를 지도의 X로 그린 레이어에 씁니다.</translation>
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
<source>Warps a scanned sheet, an orthophoto or a terrain model between Korean coordinate systems, or by a local transformation. It needs a world file or the like, but its CRS may be missing or wrong.
Bands, the palette and no-data are kept. Heights are not changed.</source>
<translation>스캔한 도면, 정사영상, 수치표고모형을 한국 좌표계 사이에서, 또는 지역 변환계수로 옮깁니다. 월드 파일 같은 위치 정보는 있어야 하지만, 좌표계는 없거나 틀려도 됩니다.
밴드, 팔레트, NoData는 유지됩니다. 높이 값은 바꾸지 않습니다.</translation>
</message>
<message>
<source>Raster</source>
<translation>래스터</translation>
</message>
<message>
<source>Any raster file that has coordinates.</source>
<translation>좌표가 있는 래스터 파일입니다.</translation>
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
<source>For one written with the surveyor's X first.</source>
<translation>측량 좌표 X를 먼저 적은 월드 파일에 씁니다.</translation>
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
<source>{raster} is a geoid, whose heights belong to its datum. Use it as it is.</source>
<translation>{raster}은(는) 지오이드이며, 그 높이는 해당 측지계에 딸린 값입니다. 변환하지 말고 그대로 쓰십시오.</translation>
</message>
<message>
<source>The raster has a palette, whose numbers cannot be blended, so the nearest cell is taken.</source>
<translation>팔레트 번호는 섞을 수 없으므로 최근린 방법을 씁니다.</translation>
</message>
<message>
<source>Outside their zone of the target {system}, where the scale error grows: {rows}.</source>
<translation>대상 좌표계 {system}의 구역 밖이어서 축척 오차가 커지는 곳: {rows}.</translation>
</message>
<message>
<source>Outside the datum shift's area of use, where it may be metres off: {rows}.</source>
<translation>측지계 변환의 적용 범위 밖이어서 수 m 어긋날 수 있는 곳: {rows}.</translation>
</message>
<message>
<source>What the coordinates really are in. It is not used with a transformation file.</source>
<translation>좌표의 실제 좌표계입니다. 변환 파일을 주면 쓰지 않습니다.</translation>
</message>
<message>
<source>Automatic is EPSG:5186, or with a transformation file the system that it was fitted to.</source>
<translation>자동은 EPSG:5186이며, 변환 파일을 주면 그 파일의 변환 후 좌표계입니다.</translation>
</message>
<message>
<source>From “Fit a local transformation”, in place of the two systems.</source>
<translation>“지역 변환계수 산출”로 만든 파일이며, 두 좌표계 대신 씁니다.</translation>
</message>
<message>
<source>For a transformation by blocks, the one that all of this is in.</source>
<translation>평균편차조정일 때, 이 자료 전체가 속한 블록입니다.</translation>
</message>
<message>
<source>The transformation leads to {system}. Choose that as TARGET.</source>
<translation>이 변환계수의 변환 후 좌표계는 {system}입니다. TARGET을 그것으로 고르십시오.</translation>
</message>
<message>
<source>SOURCE and SOURCE_UNIT are ignored, because the transformation file says how to move it.</source>
<translation>변환 파일대로 옮기므로 SOURCE와 SOURCE_UNIT은 무시합니다.</translation>
</message>
<message>
<source>About {share:.0%} of {file} is outside the hull of the common points, where nothing checks the fit.</source>
<translation>{file}의 약 {share:.0%}가 공통점 범위 밖에 있어 변환이 검증되지 않습니다.</translation>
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
<translation>QGIS가 {crs}의 정의를 잃어 {name}에 좌표계가 없게 됩니다. 프로젝트를 저장하고 QGIS를 다시 시작하십시오.</translation>
</message>
<message>
<source>{system} is good to metres only, since each old district has a rotation and a scale of its own; and its coordinates may be in 간. For better, use “Fit a local transformation” on common points.</source>
<translation>구소삼각 지구마다 회전과 축척이 달라 {system}의 정확도는 수 m 수준이며, 좌표가 간 단위일 수도 있습니다. 더 정확히 하려면 공통점으로 “지역 변환계수 산출”을 하십시오.</translation>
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
<source>Give both {north} and {east}, as two different columns, or neither.</source>
<translation>{north}와(과) {east}에 서로 다른 두 열을 지정하거나 둘 다 비워 두십시오.</translation>
</message>
<message>
<source>line {number}</source>
<translation>{number}행</translation>
</message>
<message>
<source>feature {number}</source>
<translation>객체 {number}</translation>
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
<source>No system of the catalogue fits them. Check SOURCE and those columns.</source>
<translation>목록의 어느 좌표계도 맞지 않습니다. SOURCE와(과) 그 열을 확인하십시오.</translation>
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
<source>“{header}” is taken as north, since only then do the rows agree with {clue}.</source>
<translation>“{header}”을(를) 북쪽 좌표로 봅니다. 그래야만 {clue}와(과) 맞습니다.</translation>
</message>
<message>
<source>“{header}” is taken as east, as its publisher means it.</source>
<translation>배포 기관의 관례에 따라 “{header}”을(를) 동쪽 좌표로 봅니다.</translation>
</message>
<message>
<source>Cannot tell which of “{x}” and “{y}” is north. With “{x}” as north the points land at {surveyor}; with “{x}” as east, at {gis}. Name the columns in {north} and {east}. If neither place is right, check SOURCE.</source>
<translation>“{x}”와(과) “{y}” 중 어느 것이 종선인지 알 수 없습니다. “{x}”이(가) 종선이면 {surveyor}에, “{x}”이(가) 횡선이면 {gis}에 놓입니다. {north}와(과) {east}에 열을 지정하십시오. 둘 다 아니면 SOURCE 설정을 확인하십시오.</translation>
</message>
<message>
<source>“{header}” is taken as north, which puts the points in the zone, at {chosen}. But national data is often kept in one zone, and the other order lands in Korea too, at {other}. If that is the true place, name the columns in {north} and {east}.</source>
<translation>“{header}”을(를) 종선으로 보면 점이 구역 안인 {chosen}에 놓이므로 그렇게 읽습니다. 다만 전국 자료를 한 원점으로 관리하는 경우가 많고, 반대 순서로도 국내인 {other}에 놓입니다. 그곳이 맞다면 {north}와(과) {east}에 열을 지정하십시오.</translation>
</message>
<message>
<source>The headers do not say which axis is north. Only “{header}” as north puts the points in the zone.</source>
<translation>머리글로는 어느 축이 종선인지 알 수 없습니다. “{header}”을(를) 종선으로 볼 때만 점이 구역 안에 놓입니다.</translation>
</message>
<message>
<source>North and east look swapped in {table}: as given, the points land at {given}; the other way round, at {swapped}, inside the zone. Check {north} and {east}.</source>
<translation>{table}의 종선과 횡선이 뒤바뀐 것 같습니다. 지금대로면 {given}에 놓이고, 맞바꾸면 구역 안인 {swapped}에 놓입니다. {north}와(과) {east}을(를) 확인하십시오.</translation>
</message>
<message>
<source>A national point number names a 10 m square, so each point is its middle, and good to 10 m.</source>
<translation>국가지점번호는 10 m 격자를 가리키므로 각 점은 그 중심이며 정확도는 10 m입니다.</translation>
</message>
<message>
<source>The coordinates of {table} look like degrees, but {system} is in metres. Choose a latitude and longitude system as SOURCE, or name the plane columns in NORTH_FIELD and EAST_FIELD.</source>
<translation>{table}의 좌표는 도 단위로 보이는데 {system}은(는) 미터 단위입니다. SOURCE에서 경위도 좌표계를 선택하거나 NORTH_FIELD와 EAST_FIELD에 평면좌표 열을 지정하십시오.</translation>
</message>
<message>
<source>The coordinates of {table} look like metres, but {system} is in degrees; a GeoJSON file that states no CRS is taken so. Choose the true system as SOURCE. To find it, run “Identify a layer's system”.</source>
<translation>{table}의 좌표는 미터 단위로 보이는데 {system}은(는) 도 단위입니다. 좌표계가 적히지 않은 GeoJSON 파일은 경위도로 읽힙니다. SOURCE에서 실제 좌표계를 선택하십시오. 모르면 “레이어 좌표계 판별”을 실행하십시오.</translation>
</message>
<message>
<source>Positions: the geometry of {table}.</source>
<translation>위치: {table}의 도형.</translation>
</message>
<message>
<source>The headers of {table} state {stated}, but it is read as {system}. Check SOURCE.</source>
<translation>{table}의 열 이름에는 {stated}이(가) 적혀 있는데 {system}(으)로 읽습니다. SOURCE을(를) 확인하십시오.</translation>
</message>
<message>
<source>Without a header, the coordinates are found by their values.</source>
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
<source>Every latitude and longitude is a whole degree. If minutes and seconds are in the next columns, head them 분 and 초.</source>
<translation>모든 경위도가 정수 도입니다. 분과 초가 다음 열에 있다면 그 머리글을 분, 초로 하십시오.</translation>
</message>
<message>
<source>These rows lie far from all the others, and may be in another system or zone: {rows}.</source>
<translation>다른 행들과 멀리 떨어져 있어 좌표계나 투영원점이 다를 수 있는 행: {rows}.</translation>
</message>
<message>
<source>{raster} is a raster of errors, not a geoid. Choose the geoid itself.</source>
<translation>{raster}은(는) 지오이드가 아닌 오차 래스터입니다. 지오이드 래스터를 선택하십시오.</translation>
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
<source>{raster} reaches {metres:.0f} m, which no geoid does. Check that it is a geoid, in metres.</source>
<translation>{raster}의 값이 {metres:.0f} m에 이르는데 그런 지오이드는 없습니다. 미터 단위의 지오이드인지 확인하십시오.</translation>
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
<source>Instrument station</source>
<translation>기계점</translation>
</message>
<message>
<source>Backsight</source>
<translation>후시</translation>
</message>
<message>
<source>Sighted point</source>
<translation>시준점</translation>
</message>
<message>
<source>Horizontal angle</source>
<translation>수평각</translation>
</message>
<message>
<source>Direction in a set</source>
<translation>방향값(눈금 읽음값)</translation>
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
<source>Set number</source>
<translation>대회 번호</translation>
</message>
<message>
<source>Standard deviation of the angle (″)</source>
<translation>각의 표준편차(″)</translation>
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
<source>{parameter}: {table} has no column “{name}”. Its columns are: {columns}.</source>
<translation>{parameter}: {table}에 “{name}” 열이 없습니다. 있는 열: {columns}.</translation>
</message>
<message>
<source>In {table}, the columns {columns} could each be “{role}”. Name the right one in {parameter}.</source>
<translation>{table}에서 {columns} 열이 모두 “{role}”일 수 있습니다. {parameter}에 맞는 열을 지정하십시오.</translation>
</message>
<message>
<source>{table} mentions “{unit}”, which is not applied: numbers are read as they stand. For DD.MMSS, tick PACKED.</source>
<translation>{table}에 “{unit}” 표기가 있지만 적용하지 않고 숫자를 그대로 읽습니다. DD.MMSS라면 PACKED 옵션을 켜십시오.</translation>
</message>
<message>
<source>{role}: column “{header}” of {table}.</source>
<translation>{role}: {table}의 “{header}” 열.</translation>
</message>
<message>
<source>Column “{header}” is taken as “{role}”, since h is ellipsoidal and H orthometric by convention. The two differ by about 25 m; if this is wrong, name the column under Advanced.</source>
<translation>관례상 h는 타원체고, H는 표고이므로 “{header}” 열을 “{role}”(으)로 봅니다. 둘은 약 25 m 차이 납니다. 아니라면 고급 파라미터에서 열을 지정하십시오.</translation>
</message>
<message>
<source>{table} has no column for: {roles}. Name it in {parameters}, or give it a header such as {headers}. Its columns are: {columns}.</source>
<translation>{table}에 다음 열이 없습니다: {roles}. {parameters}에 지정하거나 머리글을 {headers}처럼 붙이십시오. 있는 열: {columns}.</translation>
</message>
<message>
<source>One column of {table} is named twice in {parameters}. If two share a header, call the second X_2.</source>
<translation>{parameters}에 {table}의 한 열이 두 번 지정되었습니다. 머리글이 같은 열이 둘이면 두 번째를 X_2처럼 쓰십시오.</translation>
</message>
<message>
<source>No row of {table} is usable. Check the system and the columns.</source>
<translation>{table}에 쓸 수 있는 행이 없습니다. 좌표계와 열을 확인하십시오.</translation>
</message>
<message>
<source>{table} is empty: it has no rows of data. Check the file.</source>
<translation>{table}에 자료 행이 없습니다. 파일을 확인하십시오.</translation>
</message>
<message>
<source>{table} is read as {encoding}.</source>
<translation>{table}을(를) {encoding}(으)로 읽습니다.</translation>
</message>
<message>
<source>The .prj of {table} has the code {code} but the parameters of {stated}. Choose the true one as SOURCE.</source>
<translation>{table}의 .prj는 코드가 {code}인데 매개변수는 {stated}의 것입니다. SOURCE에서 맞는 쪽을 선택하십시오.</translation>
</message>
<message>
<source>{table} has no header row, so its columns are called field_1, field_2 and so on.</source>
<translation>{table}에 머리글 행이 없어 열 이름을 field_1, field_2 등으로 붙입니다.</translation>
</message>
<message>
<source>In {columns}, a number such as 1,234 is read with a thousands mark. If it is a decimal comma, set DECIMAL in “Import a table”.</source>
<translation>{columns}의 1,234 같은 숫자는 쉼표를 천 단위 구분으로 읽습니다. 소수점이라면 “표 가져오기”에서 “소수점 기호”를 지정하십시오.</translation>
</message>
<message>
<source>{file} has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
<translation>{file}에 “{sheet}” 시트가 없습니다. 있는 시트: {sheets}.</translation>
</message>
<message>
<source>Sheet “{sheet}” of {file} is read. Left out: {left}. To choose one, add it to the map and pick it there, or write “{example}”.</source>
<translation>{file}의 “{sheet}” 시트를 읽습니다. 읽지 않은 시트: {left}. 다른 시트를 쓰려면 지도에 추가해서 선택하거나 “{example}”처럼 입력하십시오.</translation>
</message>
<message>
<source>Sheet “{sheet}” of {file} is read; it has: {sheets}.</source>
<translation>{file}의 “{sheet}” 시트를 읽습니다. 있는 시트: {sheets}.</translation>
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
<source>{name}: a DXF holds only the shapes, with names and heights as text. It has no other columns, and does not state its CRS, which is {crs}.</source>
<translation>{name}: DXF에는 도형과 점명·높이 문자만 들어갑니다. 다른 열과 좌표계 정보는 없습니다. 좌표계: {crs}.</translation>
</message>
<message>
<source>{name} is drawn in degrees. For CAD, convert the result to a plane system first.</source>
<translation>{name}은(는) 경위도(도 단위)로 그렸습니다. CAD에서 쓰려면 결과를 먼저 평면좌표계로 변환하십시오.</translation>
</message>
<message>
<source>{name}: the heights are those of “{header}”.</source>
<translation>{name}: 높이는 “{header}” 열의 값입니다.</translation>
</message>
<message>
<source>{name}: these column names do not fit a {format} file in {encoding}: {columns}. A GeoPackage keeps them whole.</source>
<translation>{name}: {encoding} 인코딩의 {format} 파일에 다 들어가지 않아 줄인 열 이름: {columns}. GeoPackage에는 그대로 저장됩니다.</translation>
</message>
<message>
<source>{name}: a {format} file in {encoding} cuts these values short, or writes ? for letters that it lacks: {values}. A GeoPackage keeps them whole.</source>
<translation>{name}: {encoding} 인코딩의 {format} 파일에서 잘리거나 없는 글자가 ?로 바뀐 값: {values}. GeoPackage에는 그대로 저장됩니다.</translation>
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
<translation>{name}에 값이 하나도 없게 됩니다. 범위와 입력을 확인하십시오.</translation>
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
<translation>{name}: {format} 파일은 좌표를 반올림합니다. 여기서는 {mm:.0f} mm입니다.</translation>
</message>
<message>
<source>curves</source>
<translation>곡선</translation>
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
<source>only {found} of {count} features arrived</source>
<translation>객체 {count}개 중 {found}개만 저장됨</translation>
</message>
<message>
<source>none of its shapes arrived</source>
<translation>도형이 하나도 기록되지 않았습니다</translation>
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
<source>The run failed, and {files} could not be put back as before. Do not use them: the earlier files are in {folders}.</source>
<translation>실행에 실패했고 {files}을(를) 원래대로 되돌리지 못했습니다. 이 파일은 쓰지 마십시오. 이전 파일은 {folders}에 있습니다.</translation>
</message>
<message>
<source>{file} keeps the style that was saved with it. Delete that to get the tool's own.</source>
<translation>{file}에는 함께 저장되어 있던 스타일을 그대로 씁니다. 도구의 스타일을 쓰려면 그 스타일을 지우십시오.</translation>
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
<translation>이상값(화살표 축소 가능)</translation>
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
<source>{file} has {count} layers. Read: {read}. Left out: {left}. To choose one, add it to the map and pick it there, or write “{example}”.</source>
<translation>{file}에는 레이어가 {count}개 있습니다. 읽은 레이어: {read}. 읽지 않은 레이어: {left}. 다른 레이어를 쓰려면 지도에 추가해서 선택하거나 “{example}”처럼 입력하십시오.</translation>
</message>
<message>
<source>To convert all the layers at once, save the result as a GeoPackage.</source>
<translation>모든 레이어를 한 번에 변환하려면 결과를 GeoPackage로 저장하십시오.</translation>
</message>
<message>
<source>SHEET is written as an Excel workbook. Give it a name that ends in .xlsx.</source>
<translation>SHEET는 엑셀 통합 문서로 저장합니다. 이름이 .xlsx로 끝나야 합니다.</translation>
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
<source>What the coordinates are in. A table has no CRS, so choose one. A choice here overrides a wrong label.</source>
<translation>좌표값의 좌표계입니다. 표에는 좌표계가 없으므로 선택해야 합니다. 여기서 고르면 잘못 지정된 좌표계보다 우선합니다.</translation>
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
<source>Coordinates on the old local origins are often in 간.</source>
<translation>구소삼각 원점의 좌표는 간 단위인 경우가 많습니다.</translation>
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
<source>Leave empty to use the geometry, or else the column that its header names.</source>
<translation>비워 두면 도형을 쓰고, 도형이 없으면 머리글로 열을 찾습니다.</translation>
</message>
<message>
<source>Leave empty to find it by its header, such as “{header}”.</source>
<translation>비워 두면 “{header}”나 같은 뜻의 우리말 머리글로 찾습니다.</translation>
</message>
<message>
<source>The system to convert to.</source>
<translation>변환해 갈 좌표계입니다.</translation>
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
<source>Read 37.30155 as 37°30′15.5″. This is never guessed.</source>
<translation>37.30155를 37°30′15.5″로 읽습니다. 자동으로 추측하지 않습니다.</translation>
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
<source>Observed minus fitted, and leave-one-out errors, at each point.</source>
<translation>점마다 잔차(관측 − 계산)와 교차검증 오차가 붙습니다.</translation>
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
<message>
<source>Error ellipses</source>
<translation>오차타원</translation>
</message>
</context>
</TS>
