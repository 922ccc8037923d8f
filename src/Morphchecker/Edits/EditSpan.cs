namespace Morphchecker.Edits;

/// <summary>Tokens of the original, and the tokens of the correction that replace them.</summary>
internal readonly record struct EditSpan(int Start, int End, int CorrectionStart, int CorrectionEnd)
{
    public int Removed => End - Start;

    public int Added => CorrectionEnd - CorrectionStart;

    public EditSpan Through(EditSpan last) => this with { End = last.End, CorrectionEnd = last.CorrectionEnd };

    /// <summary>Without the tokens that both sides share at the start, and then at the end.</summary>
    public EditSpan Trimmed(string[] original, string[] corrected)
    {
        var span = this;
        while (span.Removed > 0 && span.Added > 0 && original[span.Start] == corrected[span.CorrectionStart])
        {
            span = span with { Start = span.Start + 1, CorrectionStart = span.CorrectionStart + 1 };
        }

        while (span.Removed > 0 && span.Added > 0 && original[span.End - 1] == corrected[span.CorrectionEnd - 1])
        {
            span = span with { End = span.End - 1, CorrectionEnd = span.CorrectionEnd - 1 };
        }

        return span;
    }
}

/// <summary>A sentence, its correction and the places where they differ.</summary>
internal sealed record EditedPair(string[] Original, string[] Corrected, List<EditSpan> Spans);
