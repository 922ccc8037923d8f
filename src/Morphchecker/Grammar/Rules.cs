namespace Morphchecker.Grammar;

/// <summary>A kind of finding, with the sentences that it must fix and those that it must leave alone.</summary>
/// <param name="Id">Never changes once released.</param>
/// <param name="Type">The type of its findings.</param>
/// <param name="English">What it checks.</param>
/// <param name="Russian">The same in Russian.</param>
/// <param name="Fixes">Sentences with [wrong>right] in them.</param>
/// <param name="Allows">Sentences that it stays quiet on.</param>
internal sealed record Rule(string Id, ErrorType Type, string English, string Russian, string[] Fixes, string[] Allows)
{
    /// <summary>The level at which its sentences are checked.</summary>
    public CheckLevel Level { get; init; }
}

/// <summary>Every rule. The tests run all their sentences.</summary>
internal static class Rules
{
    public static readonly Rule Inflection = new(
        "INFLECTION",
        ErrorType.Morphology,
        "An ending or a stem that the word does not have",
        "Окончание или основа, которых у слова нет",
        [
            "Он ждал до [последного>последнего] дня.",
            "Я часто [рисоваю>рисую] цветы.",
            "Мы говорили об [экзамени>экзамене].",
        ],
        ["Ребенок еще спит."]
    );

    public static readonly Rule Derivation = new(
        "DERIVATION",
        ErrorType.Morphology,
        "A wrong prefix, suffix or shape of the root",
        "Не та приставка, не тот суффикс или вариант корня",
        ["Это очень [глупные>глупые] вопросы."],
        ["Они пользуются интернет-магазинами."]
    );

    public static readonly Rule Spelling = new(
        "SPELLING",
        ErrorType.Spelling,
        "A misspelled word",
        "Слово с орфографической ошибкой",
        ["На лугу стоит [карова>корова].", "Я [немогу>не могу] прийти."],
        ["Об этом писал Гринвуд."]
    );

    public static readonly Rule Yo = new(
        "YO",
        ErrorType.Spelling,
        "The letter ё",
        "Буква ё",
        ["У дома растёт [бёреза>берёза]."],
        ["У дома растет береза.", "Ему нравится удалёнка."]
    );

    public static readonly Rule LatinLetter = new(
        "LATIN_LETTER",
        ErrorType.Spelling,
        "A Latin letter in a Russian word",
        "Латинская буква в русском слове",
        ["Моя [мaма>мама] работает в школе."],
        ["Он купил iPhone."]
    );

    public static readonly Rule ConfusedWord = new(
        "CONFUSED_WORD",
        ErrorType.Spelling,
        "A misspelling that is another word",
        "Описка, совпавшая с другим словом",
        ["Он может [быт>быть] дома.", "[Патом>Потом] мы пошли домой."],
        ["Началась избирательная кампания."]
    );

    public static readonly Rule Spacing = new(
        "SPACING",
        ErrorType.Spelling,
        "One word, two words or a hyphen",
        "Слитно, раздельно или через дефис",
        ["Он [что то>что-то] сказал.", "Я опоздал [из за>из-за] дождя."],
        ["Он сказал, что то письмо пришло вчера."]
    );

    public static readonly Rule Capital = new(
        "CAPITAL",
        ErrorType.Spelling,
        "Capital letters",
        "Прописные буквы",
        ["Мы давно живём в [москве>Москве]."],
        ["Он изучает русский язык.", "Это было в 1990 г. летом."]
    );

    public static readonly Rule Case = new(
        "CASE",
        ErrorType.Grammar,
        "The case that a preposition, a verb, a noun or a numeral governs",
        "Падеж после предлога, глагола, существительного или числительного",
        ["У меня пять [книга>книг].", "Я иду к [врача>врачу].", "Она помогает [маму>маме]."],
        [
            "У неё новых книг нет.",
            "Нож сделан из стали.",
            "Папу зовут Иван, а маму — Ольга.",
            "Укажите верные имя/фамилию/отчество.",
        ]
    );

    public static readonly Rule Number = new(
        "NUMBER",
        ErrorType.Grammar,
        "The number of a noun",
        "Число существительного",
        ["Это один из лучших [фильма>фильмов] года."],
        ["Мы стали друзьями."]
    );

    public static readonly Rule ModifierAgreement = new(
        "MODIFIER_AGREEMENT",
        ErrorType.Grammar,
        "An adjective, a pronoun or a numeral with its noun",
        "Согласование с существительным",
        ["Я живу в [этот>этом] городе.", "В статье описана цель [нашего>нашей] работы."],
        ["Его друзья пришли.", "Вместе с братом от этой поездки пришлось отказаться."]
    );

    public static readonly Rule SubjectAgreement = new(
        "SUBJECT_AGREEMENT",
        ErrorType.Grammar,
        "A verb or a short form with its subject",
        "Согласование сказуемого с подлежащим",
        ["Они [идет>идут] домой.", "Вчера моя сестра [купил>купила] машину."],
        ["Брат и сестра пришли домой.", "Женя пришёл домой.", "Профессор Смит прочитала лекцию."]
    );

    public static readonly Rule Tsya = new(
        "TSYA",
        ErrorType.Grammar,
        "-тся and -ться",
        "-тся и -ться",
        ["Нужно отдыхать и [учится>учиться].", "Он [учиться>учится] в школе."],
        ["Он учится и работает."]
    );

    public static readonly Rule WordForm = new(
        "WORD_FORM",
        ErrorType.Grammar,
        "Infinitive, tense, mood, short and long forms",
        "Инфинитив, время, наклонение, краткие и полные формы",
        ["Я хочу [читаю>читать] эту книгу."],
        ["Я хочу читать эту книгу."]
    );

    public static readonly Rule Aspect = new(
        "ASPECT",
        ErrorType.Grammar,
        "The aspect of a verb",
        "Вид глагола",
        ["Завтра я буду [прочитать>читать] эту книгу."],
        ["Завтра я прочитаю эту книгу.", "Мы должны будем прочитать эту книгу."]
    );

    public static readonly Rule Reflexive = new(
        "REFLEXIVE",
        ErrorType.Grammar,
        "A verb with or without -ся",
        "Глагол с -ся или без него",
        ["Она [вернула>вернулась] из отпуска вчера.", "Он [закрылся>закрыл] дверь на ключ."],
        ["Учитель начинает урок."]
    );

    public static readonly Rule Preposition = new(
        "PREPOSITION",
        ErrorType.Grammar,
        "A wrong, needless or missing preposition",
        "Не тот, лишний или пропущенный предлог",
        ["Мы были [в>на] рынке.", "Она учится [на>в] школе."],
        ["Мы были в магазине.", "Изменения в рынке труда заметны.", "На рынке продают овощи."]
    );

    public static readonly Rule PrepositionShape = new(
        "PREPOSITION_SHAPE",
        ErrorType.Grammar,
        "о/об/обо, в/во, с/со, к/ко",
        "о/об/обо, в/во, с/со, к/ко",
        ["Я думаю [о>об] экзамене.", "Он пришёл [с>со] своим другом.", "Приходи [к>ко] мне [в>во] вторник."],
        ["Он ударился об стену.", "Я думаю о Европе.", "Это сделано во имя мира."]
    );

    public static readonly Rule Phrase = new(
        "PHRASE",
        ErrorType.Grammar,
        "A phrase that teachers often rewrite (eager level only)",
        "Оборот, который преподаватели часто исправляют (только на уровне eager)",
        ["Я бы хотел сказать, что [тоже>также] следует отметить это."],
        ["Мне тоже нужно идти домой."]
    )
    {
        Level = CheckLevel.Eager,
    };

    public static readonly Rule ClauseComma = new(
        "COMMA_CLAUSE",
        ErrorType.Punctuation,
        "A comma before a clause",
        "Запятая перед придаточным или союзом",
        ["Я [знаю>знаю,] что он придёт.", "Это [дом>дом,] в котором я живу."],
        ["Я приду, даже если будет дождь.", "Он только что пришёл."]
    );

    public static readonly Rule MissingComma = new(
        "COMMA_MISSING",
        ErrorType.Punctuation,
        "Any other missing comma",
        "Другая пропущенная запятая",
        ["К [сожалению>сожалению,] я не смогу прийти."],
        ["Вчера вечером мы гуляли в парке."]
    );

    public static readonly Rule NeedlessComma = new(
        "COMMA_NEEDLESS",
        ErrorType.Punctuation,
        "A needless comma",
        "Лишняя запятая",
        ["В этом [году,>году] мы поедем на море."],
        ["Во-первых, это дорого.", "В этом году, я думаю, мы поедем на море."]
    );

    public static readonly Rule Dash = new(
        "DASH",
        ErrorType.Punctuation,
        "A missing dash",
        "Пропущенное тире",
        ["[Дружба>Дружба —] это самое главное в жизни."],
        ["Он студент."]
    );

    public static readonly Rule[] All =
    [
        Inflection,
        Derivation,
        Spelling,
        Yo,
        LatinLetter,
        ConfusedWord,
        Spacing,
        Capital,
        Case,
        Number,
        ModifierAgreement,
        SubjectAgreement,
        Tsya,
        WordForm,
        Aspect,
        Reflexive,
        Preposition,
        PrepositionShape,
        Phrase,
        ClauseComma,
        MissingComma,
        NeedlessComma,
        Dash,
    ];

    /// <summary>The rules that an id, or the name of an error type, stands for.</summary>
    public static IEnumerable<Rule> Named(string name) =>
        All.Where(rule => rule.Id == name).ToArray() is [_, ..] exact
            ? exact
            : All.Where(rule =>
                rule.Type.ToString().Equals(name, StringComparison.OrdinalIgnoreCase)
                || rule.Id.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
}
