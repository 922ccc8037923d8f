using System.Text.RegularExpressions;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>Checks the Russian half of a compound with a figure or a Latin word: 20-летный, PDF-дакумент.</summary>
internal static partial class MixedWords
{
    /// <summary>Anything shorter is an ending: 5-ного, SMS-ками.</summary>
    private const int ShortestHalf = 5;

    public static void Judge(ReadOnlySpan<char> text, Token token, WordDetector detector, List<(Token, Verdict)> wrong)
    {
        var whole = token.In(text);
        int start = whole.LastIndexOfAny('-', '\u2010', '\u2011') + 1;
        var half = whole[start..];
        if (start < 2 || half.Length < ShortestHalf || half.ContainsAnyExceptInRange('а', 'ё') || whole.Contains('_'))
        {
            return;
        }

        if (OtherLanguages.HasOwnLetter(whole) || Suffix().IsMatch(half))
        {
            return;
        }

        var verdict = char.IsDigit(whole[start - 2])
            ? detector.JudgeAfterFigure(half)
            : detector.Judge(half, inside: true);
        if (verdict != Verdict.Right)
        {
            wrong.Add((new Token(token.Start + start, half.Length, TokenKind.Word), verdict));
        }
    }

    // PR-овский, IT-шники, SMS-очка, ssh-иться.
    [GeneratedRegex("^((ов|ев)?(ск|ш?н|ш?ник|ш?ниц|щик|чик|ист|о?ч?к|е?ц)[а-я]{0,3}|и(ть|шь|т|л|м|рова)[а-я]{0,4})$")]
    private static partial Regex Suffix();
}
