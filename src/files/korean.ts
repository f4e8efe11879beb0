// Every Korean syllable has the bytes of a common Chinese character, and six in ten of those have a syllable's. So
// text that is all syllables is told apart by how usual its characters are in either language.

/** Those of names and of words for parts. Both lists are model-written. */
const USUAL_HANGUL =
  "가각간갈감갑강개객거건걸검게겐격결경계고곡골공과곽관광괴교구국군굴권궤귀균그극근글금급기긴김깎꺾껍껑꼭끝끼나낙날남납내냉너널넛네넬노녹논농높누뉴늄느니님닛닝다닥단닫달담당대댐더덕던덮데델도독돌동된두둘뒤듈드들등디딩딸땜뚜라락란랍랙랜램랫랭량러럭런럴럼럽렁레렉렌렛력렬령례로록롤롱료루룸류륜률륨르름리린릴립링마막만말망매맥맨머먼멀멍메멘면명모목몰몸묘무문물뭉미믹민밀및밑바박반받발방배백밴밸버번벌범법베벤벨벽변별병보복본볼봇봉부북분불붐붙브블비빈빌빔빗뼈사삭산살삼삽상새색샌샘생샤샵섀서석선설성세센셀셋셔션소속손솔송솥쇄쇠숍수순숫쉘쉬슈슐스슬습승시식신실심십싱싸썬씰아악안알암압앞애액앵야약양어얼엄업에엑엔엘엠엣여역연열염영옆예오옥온올옵와완외왼요용우욱운울웃워원월웜웨웰위윈윗유육윤율은음응의이익인일임입잉자작잔잠장재저적전절점접정제젝젤조족존종좌주준줄중쥬즈즐증지직진질집징짝차착찬찰참창채책챔처척천철첨청체초촉총최추축춘출춤충취측층치칙친칠침칭카칼캐캠캡캣커컨컬컴컵컷케켓코콘콜콤쿠쿨퀴큐크큰클키킷킹타탁탄탈탐탑탕태택탭탱터턴테텍텐텔토톤톱통퇴투튜트특틀틈티틱팀팁팅파판팔팜패팩팬퍼펀펄펌페펙펜펠편평폐포폭폴폼표푸풀품풍프플피픽핀필핑하학한할함합항해핵핸행향허헤헬혁현협형호혼홀홈홍화확환활황회효후훅휀휠흑흡흥희히힌힘";
/** Likewise, as far as they share their bytes with a syllable. */
const USUAL_HANZI =
  "丁七不东两个丰串临九乳二井交产亮人仓付代件价传低何供侧保倒偏偶储充光入全公六兰共关其具内册军农冯冲冷冻净减凝凹出函刀刃分切划列刘刚初判刨别刮到刻剂前剪副力办加动劳包化北区千半华单南博卡卷厂厚去参叉反发取变口可号各合吊名后吨启吹和品啮喉喷器囊回固国圈地均坑块坡垛垫城基堵墙墨墩壁壳壶处备复多大夹如孔存安宏定宝客家容宽密寸对导封尖尺尼局层屏峰嵌川工差布帆帘带帮常帽幅干平年并广床库底店废度康建开弧弹强当彩径待德快急恒感慢成截户房扁打扣扩扭扶批承技把抗抛护报抱抹抽担拆拉拱拼挂按挠挡挤捆换排接控插搬搭摆摩撬播操擦改攻放敏敷斗料断方旁旗日旧明普晶暖暗曲更曹期木末本机权杆李材杠杯板极构林枪架柏染柔柜查柴标栏根格框案档桥桨梁梅检棉棒棚楼槽模横次步段母比毛民气氢氮汇江汽沟河法泡波泥泵洞活流浅浆浇测浮海浸淬混清溶滑滚满滤漆漏激灌火灯灰炉炮点炼热焊煤熔燃片版牌牛独环玻班球理瓶瓷甲电白百的皮盆盒盖盘目矩短矿码破硅硫碟碰磁磨磷票离科积称程空窗立端笔第笼等筋箔管箭簧米类粉粒粗粮精紧红级纯纳经结绕络绞绿缆缓编缝缸缺罐罗美群翻考耐耗耳联聚肋背胡胶能脉脊脚腔膜膨臂航舱舵船节花范草菱落蓝薄蜡蝶螺衡补表衬袋裂裙规角计订记调贝负财货费起超跑距路车轨轮轻辊辐边达过返进连逆道邓部郭配采里量金钉钎钢钩钮钳铃铅铆铝铬铭铰铲链锅锋锚锤键锯锰锻镀镁镍镜长门闭间阀防阶附陆陈降除隔集雕零雷静靠面韩顶顾领颈额风飞饼马驱骨高麦黄黑鼓齐齿龙";
const HANGUL = /[가-힣]/;
/** ASCII, and the signs that both code pages have beside their letters, such as ×, ㎜ and ㈜. */
const SIGNS = /[\0-\x7f\p{S}\p{P}\p{N}\p{Z}\p{Script=Greek}\p{Script=Latin}]/gu;
/** Chinese is seldom so long with nearly nothing but the bytes of syllables. */
const LONG = { fewest: 6, share: 0.9 };
/** An accented Latin letter and the letter after it can make one syllable. */
const FEWEST = 2;

/** Takes the same bytes as the Korean and as the Chinese code page give them. */
export function isKorean(asKorean: string, asChinese: string): boolean {
  const letters = lettersOf(asKorean);
  const syllables = letters.filter((letter) => HANGUL.test(letter)).length;
  if (syllables >= Math.max(LONG.fewest, LONG.share * letters.length)) return true;
  if (syllables < Math.max(FEWEST, letters.length)) return false;
  const korean = letters.filter((letter) => USUAL_HANGUL.includes(letter)).length;
  const chinese = lettersOf(asChinese).filter((letter) => USUAL_HANZI.includes(letter)).length;
  return 2 * korean >= syllables && korean >= chinese;
}

/** Each once. A damaged character counts, though Unicode has it among the signs. */
function lettersOf(text: string): string[] {
  return [...new Set(text.replace(SIGNS, (sign) => (sign === "\ufffd" ? sign : "")))];
}
