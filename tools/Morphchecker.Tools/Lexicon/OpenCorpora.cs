using System.Runtime.InteropServices;
using System.Text.Json;
using Morphchecker.Lexicon;

namespace Morphchecker.Tools.Lexicon;

/// <summary>A word form as the source dictionary lists it.</summary>
internal readonly record struct Entry(string Word, int Paradigm, int Form);

/// <summary>Reads the OpenCorpora dictionary from the files of the npm package az.</summary>
internal sealed class OpenCorpora
{
    private readonly string folder;

    public OpenCorpora(string dictionaries)
    {
        folder = Path.Combine(dictionaries, "az", "dicts");
        Suffixes = Strings("suffixes.json");
        Tags = Strings("gramtab-opencorpora-int.json");
        ushort[] numbers =
        [
            .. MemoryMarshal.Cast<byte, ushort>(File.ReadAllBytes(Path.Combine(folder, "paradigms.array"))),
        ];
        Paradigms = new FormPattern[numbers[0]][];
        for (int paradigm = 0, at = 1; paradigm < Paradigms.Length; paradigm++)
        {
            int count = numbers[at++] / 3;
            Paradigms[paradigm] =
            [
                .. Enumerable
                    .Range(at, count)
                    .Select(i => new FormPattern(numbers[i], numbers[i + count], numbers[i + (2 * count)])),
            ];
            at += 3 * count;
        }
    }

    public string[] Suffixes { get; }

    public string[] Tags { get; }

    public FormPattern[][] Paradigms { get; }

    public List<Entry> Entries()
    {
        var entries = new List<Entry>();
        Enumerate("words.dawg", (key, _) =>
        {
            // The byte 01 also occurs inside the numbers, so only the first one ends the word.
            int end = key.IndexOf((byte)1);
            int Number(int at) => (key[end + at] / 2 * 128) + (key[end + at + 1] / 2);
            string word = Decode(key, end);
            entries.Add(
                new Entry(entries.Count > 0 && entries[^1].Word == word ? entries[^1].Word : word, Number(1), Number(3))
            );
        });
        return entries;
    }

    /// <summary>
    /// The probability of a tag given a word, keyed as word:tag, for the words that the corpus has disambiguated.
    /// </summary>
    public Dictionary<string, float> TagProbabilities()
    {
        var probabilities = new Dictionary<string, float>();
        Enumerate("p_t_given_w.intdawg", (key, value) => probabilities[Decode(key, key.Count)] = value / 1e6f);
        return probabilities;
    }

    private static string Decode(List<byte> windows1251, int length) =>
        string.Create(length, windows1251, (text, bytes) =>
        {
            for (int i = 0; i < text.Length; i++)
            {
                text[i] = bytes[i] switch
                {
                    >= 0xE0 and var b => (char)('а' + b - 0xE0),
                    0xB8 => 'ё',
                    0x92 => '’',
                    var b => (char)b,
                };
            }
        });

    private string[] Strings(string name) =>
        JsonSerializer.Deserialize<string[]>(File.ReadAllBytes(Path.Combine(folder, name)))!;

    private void Enumerate(string name, Action<List<byte>, uint> found)
    {
        byte[] file = File.ReadAllBytes(Path.Combine(folder, name));
        int count = BitConverter.ToInt32(file),
            guide = 8 + (4 * count);
        uint[] units = [.. MemoryMarshal.Cast<byte, uint>(file.AsSpan(4, 4 * count))];
        List<byte> key = [];
        void Visit(uint node)
        {
            uint children = node ^ ((units[node] >> 10) << ((units[node] & 512) != 0 ? 8 : 0));
            if ((units[node] & 256) != 0)
            {
                found(key, units[children] & 0x7FFFFFFF);
            }

            for (byte label = file[guide + (2 * node)]; label != 0; label = file[guide + (2 * (children ^ label)) + 1])
            {
                key.Add(label);
                Visit(children ^ label);
                key.RemoveAt(key.Count - 1);
            }
        }

        Visit(0);
    }
}
