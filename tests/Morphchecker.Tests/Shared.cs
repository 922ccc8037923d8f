using CsCheck;

namespace Morphchecker.Tests;

/// <summary>Checkers and generators that many tests use.</summary>
internal static class Shared
{
    public static readonly Checker Checker = new();

    public static readonly Checker WordChecker = new(new CheckerOptions { WordsOnly = true });

    private static readonly string[] Pieces =
    [
        "Я",
        "живу",
        "в",
        "этот",
        "городе",
        "последного",
        "что",
        "то",
        "не",
        "плохо",
        "немогу",
        "с",
        "своим",
        "о",
        "экзамени",
        "пять",
        "книга",
        "Они",
        "идет",
        "знаю",
        "москве",
        "ЛЕГЕНДОВ",
        "молоко\u0301",
        "мaма",
        "е\u0308ж",
        "сло\u00ADво",
        "кто-то",
        "iPhone",
        "5-й",
        "a@b.ru",
        "т.е.",
        "їжак",
        "😀",
        "ь",
        "ъъъ",
        ",",
        ".",
        "!",
        "—",
        "-",
        "«",
        "»",
        "(",
        "\"",
        "...",
        "|||",
        "<b>",
        "=",
        "\u200B",
        "\u0301",
    ];

    private static readonly string[] Gaps =
    [
        " ",
        " ",
        " ",
        " ",
        " ",
        " ",
        "",
        ", ",
        "  ",
        "\n",
        "\r\n",
        "\u00A0",
        "\t",
    ];

    /// <summary>Texts of right and wrong words, marks and odd characters. The same ones on every run.</summary>
    public static IEnumerable<string> Texts(int count, int seed = 1)
    {
        var random = new Random(seed);
        return Enumerable
            .Range(0, count)
            .Select(_ =>
                string.Concat(
                    Enumerable
                        .Range(0, random.Next(14))
                        .Select(_ => Pieces[random.Next(Pieces.Length)] + Gaps[random.Next(Gaps.Length)])
                )
            );
    }

    /// <summary>
    /// CsCheck's own Sample seeds only its first case, so cases are drawn here from one fixed stream.
    /// </summary>
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> assert)
    {
        var stream = new PCG(1, 1);
        for (int i = 0; i < count; i++)
        {
            var value = generator.Generate(stream, null, out _);
            assert.Invoking(check => check(value)).Should().NotThrow("the case is {0}", Check.Print(value));
        }
    }

    /// <summary>The same bytes with a few changed, dropped, repeated or cut off.</summary>
    public static byte[] Mutate(byte[] sample, Random random)
    {
        var bytes = sample.ToList();
        for (int left = 1 + random.Next(3); left > 0 && bytes.Count > 0; left--)
        {
            int at = random.Next(bytes.Count),
                length = Math.Min(bytes.Count - at, 2 * random.Next(1, 8));
            switch (random.Next(6))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                case 3:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                default:
                    bytes.Insert(
                        Math.Max(0, bytes.FindLastIndex(at, b => b < 128)),
                        "\"\n\r\t,;|<>&\\{}[]`*-9 "u8[random.Next(20)]
                    );
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>A file of the checkout.</summary>
    public static string InRepository(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Morphchecker.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine(folder.FullName, path);
    }
}
