import { settings } from "./settings.js";

/** @type {Record<string, [english: string, russian: string]>} */
const strings = {
  check: ["Check", "Проверка"], word: ["Word", "Слово"], compare: ["Compare", "Сравнение"],
  otherLanguage: ["Русский", "English"], darkTheme: ["Dark theme", "Тёмная тема"],
  privacy: ["Morphchecker runs on this computer and sends your text nowhere.", "Morphchecker работает на этом компьютере и никуда не отправляет ваш текст."],
  offline: ["The service does not answer. Start it with “morphcheck serve”; your text is still here.", "Сервис не отвечает. Запустите его командой «morphcheck serve»; текст не пропадёт."],
  tooLong: ["The text is too long: the limit is 1,000,000 characters.", "Текст слишком длинный: можно не больше 1 000 000 знаков."],

  openFile: ["Open a file", "Открыть файл"], example: ["Example", "Пример"], undo: ["Undo", "Отменить"],
  level: ["Show", "Показывать"], normal: ["likely errors", "вероятные ошибки"], strict: ["only sure errors", "только явные"], eager: ["doubtful places too", "и сомнительные места"],
  yourText: ["Your text", "Ваш текст"], textHint: ["Type or paste a Russian text, or drop a file here.", "Наберите или вставьте текст либо перетащите сюда файл."],
  findings: ["Errors", "Ошибки"], waiting: ["Errors appear here as you write.", "Ошибки появятся здесь по мере набора."], checking: ["Checking…", "Проверяем…"],
  none: ["No errors found", "Ошибок не найдено"], found: ["Errors found:", "Найдено ошибок:"], unchecked: ["Not checked", "Текст не проверен"],
  remove: ["Delete", "Удалить"], ignore: ["Ignore", "Пропустить"], addWord: ["Add to my words", "В мой словарь"], myWords: ["My words", "Мой словарь"], apply: ["Replace with", "Заменить на"],
  Morphology: ["Morphology", "Морфология"], Spelling: ["Spelling", "Орфография"], Grammar: ["Grammar", "Грамматика"], Punctuation: ["Punctuation", "Пунктуация"],

  wordHint: ["A word in any form", "Слово в любой форме"], analyse: ["Analyse", "Разобрать"], tryThese: ["Try one of these", "Попробуйте"],
  morphemes: ["Morphemes", "Состав слова"], readings: ["Readings", "Разборы"], relatives: ["Same root", "Однокоренные слова"], paradigm: ["Forms", "Формы"],
  meant: ["Did you mean", "Возможно, имелось в виду"], guessed: ["guessed", "предположительно"], substandard: ["substandard", "ненормативно"], notRussian: ["This is not a Russian word.", "Это не русское слово."],
  Prefix: ["prefix", "приставка"], Root: ["root", "корень"], Suffix: ["suffix", "суффикс"], Ending: ["ending", "окончание"], Link: ["linking vowel", "соединительная гласная"], Postfix: ["postfix", "постфикс"],

  original: ["Original", "Исходный текст"], corrected: ["Corrected", "Исправленный текст"], scheme: ["Labels", "Разметка"], label: ["Label", "Тип"], reason: ["Rule", "Правило"],
  downloadM2: ["Download M2", "Скачать M2"], downloadCsv: ["Download CSV", "Скачать CSV"], same: ["The texts do not differ.", "Тексты совпадают."], edits: ["Edits", "Правки"],

  NOUN: ["noun", "существительное"], ADJF: ["adjective", "прилагательное"], ADJS: ["short adjective", "краткое прилагательное"], COMP: ["comparative", "сравнительная степень"],
  VERB: ["verb", "глагол"], INFN: ["infinitive", "инфинитив"], PRTF: ["participle", "причастие"], PRTS: ["short participle", "краткое причастие"], GRND: ["gerund", "деепричастие"],
  NUMR: ["numeral", "числительное"], ADVB: ["adverb", "наречие"], NPRO: ["pronoun", "местоимение"], PRED: ["predicative", "предикатив"], PREP: ["preposition", "предлог"],
  CONJ: ["conjunction", "союз"], PRCL: ["particle", "частица"], INTJ: ["interjection", "междометие"], Supr: ["superlative", "превосходная степень"],
  nomn: ["nominative", "именительный"], gent: ["genitive", "родительный"], datv: ["dative", "дательный"], accs: ["accusative", "винительный"], ablt: ["instrumental", "творительный"],
  loct: ["prepositional", "предложный"], voct: ["vocative", "звательный"], gen2: ["partitive", "второй родительный"], loc2: ["locative", "местный"], acc2: ["second accusative", "второй винительный"],
  sing: ["singular", "ед. число"], plur: ["plural", "мн. число"], masc: ["masculine", "муж. род"], femn: ["feminine", "жен. род"], neut: ["neuter", "ср. род"],
  "1per": ["1st person", "1-е лицо"], "2per": ["2nd person", "2-е лицо"], "3per": ["3rd person", "3-е лицо"], anim: ["animate", "одуш."], inan: ["inanimate", "неодуш."],
  pres: ["present", "наст. время"], past: ["past", "прош. время"], futr: ["future", "буд. время"], impr: ["imperative", "повелительное наклонение"], incl: ["let us", "совместное действие"],
  perf: ["perfective", "сов. вид"], impf: ["imperfective", "несов. вид"], actv: ["active", "действительное"], pssv: ["passive", "страдательное"],
  Name: ["first name", "имя"], Surn: ["surname", "фамилия"], Patr: ["patronymic", "отчество"], Geox: ["place name", "топоним"],
};

/** The wording for a key in the page's language; empty if it has none. @param {string} key */
export function say(key) {
  return strings[key]?.[settings.language === "ru" ? 1 : 0] ?? "";
}
