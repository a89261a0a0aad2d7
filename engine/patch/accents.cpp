#include "engine/patch/accents.hpp"

#include "engine/patch/encoding.hpp"

namespace telar {
namespace {

struct Accent {
  char32_t mark;
  std::u16string_view pairs;  ///< Each letter without it, then with it.
};

// Unicode's canonical compositions.
constexpr Accent kAccents[] = {
    {0x0300, u"aàeèiìoòuùеѐиѝâầăằêềôồơờưừyỳ"},
    {0x0301,
     u"aáeéiíoóuúyýcćlĺnńrŕsśzźϊΐαάεέηήιίϋΰ"
     u"οόυύωώгѓкќâấăắêếôốơớưứ"},
    {0x0302, u"aâeêiîoôuûcĉgĝhĥjĵsŝwŵyŷạậẹệọộ"},
    {0x0303, u"aãnñoõiĩuũâẫăẵeẽêễôỗơỡưữyỹ"},
    {0x0304, u"aāeēiīoōuū"},
    {0x0306, u"aăeĕgğiĭoŏuŭийуўạặ"},
    {0x0307, u"cċeėgġzż"},
    {0x0308, u"aäeëiïoöuüyÿιϊυϋеёії"},
    {0x0309, u"aảâẩăẳeẻêểiỉoỏôổơởuủưửyỷ"},
    {0x030A, u"aåuů"},
    {0x030B, u"oőuű"},
    {0x030C, u"cčdďeělľnňrřsštťzž"},
    {0x031B, u"oơuư"},
    {0x0323, u"aạeẹiịoọơợuụưựyỵ"},
    {0x0326, u"sștț"},
    {0x0327, u"cçgģkķlļnņrŗsştţ"},
    {0x0328, u"aąeęiįuų"},
    {0x3099,
     u"かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶ"
     u"へべほぼうゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデ"
     u"トドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺヽヾ"},
    {0x309A, u"はぱひぴふぷへぺほぽハパヒピフプヘペホポ"},
};

/// The one code point for the two, or 0.
char32_t joined(char32_t letter, char32_t mark) {
  // Hangul is in order: 19 initials, by 21 vowels, by 27 finals or none.
  if (letter - 0x1100 < 19 && mark - 0x1161 < 21)
    return 0xAC00 + ((letter - 0x1100) * 21 + mark - 0x1161) * 28;
  if (letter - 0xAC00 < 19 * 21 * 28 && (letter - 0xAC00) % 28 == 0 && mark - 0x11A8 < 27)
    return letter + 1 + mark - 0x11A8;
  for (const Accent& accent : kAccents) {
    for (std::size_t i = 0; accent.mark == mark && i < accent.pairs.size(); i += 2) {
      if (accent.pairs[i] == letter) return accent.pairs[i + 1];
    }
  }
  return 0;
}

}  // namespace

std::string join_accents(std::string_view folded) {
  std::u32string letters;
  while (!folded.empty()) {
    const char32_t next = take_letter(folded);
    if (const char32_t both = next < 0x300 || letters.empty() ? 0 : joined(letters.back(), next)) {
      letters.back() = both;
    } else {
      letters += next;
    }
  }
  std::string text;
  for (const char32_t letter : letters) append_letter(text, letter);
  return text;
}

}  // namespace telar
