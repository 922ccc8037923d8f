namespace Morphchecker.Formats.Markups;

/// <summary>What a LaTeX command means for the prose around it.</summary>
internal enum LatexRole
{
    /// <summary>It stands for a word, and its arguments are not prose. This is any unknown command.</summary>
    Thing,

    /// <summary>It only changes the look of what follows.</summary>
    Style,

    /// <summary>As a style, after a first argument that is a colour or an address.</summary>
    StyleWithSetting,

    /// <summary>It shows nothing in the sentence, whatever its arguments hold.</summary>
    Silent,

    /// <summary>A citation or a picture.</summary>
    Aside,

    /// <summary>Its argument is a paragraph of its own.</summary>
    Heading,

    /// <summary>It starts a paragraph.</summary>
    Paragraph,
    Footnote,
    Verbatim,
}

/// <summary>The commands and environments that the LaTeX reader knows.</summary>
internal static class LatexCommands
{
    private static readonly Dictionary<string, LatexRole> Roles = new([
        .. All(
            LatexRole.Style,
            "emph textbf textit textsl textsc textrm textsf textup textmd textnormal underline uline hl mbox text "
                + "enquote textrussian bf it em sl sc rm sf bfseries itshape slshape scshape rmfamily sffamily "
                + "normalfont tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering "
                + "raggedright raggedleft noindent indent protect relax hfill alert"
        ),
        .. All(LatexRole.StyleWithSetting, "href textcolor colorbox color"),
        .. All(
            LatexRole.Silent,
            "label index vspace hspace documentclass usepackage newcommand renewcommand newenvironment setlength "
                + "setcounter pagestyle thispagestyle bibliography bibliographystyle input include selectlanguage "
                + "nocite linebreak pagebreak footnotemark hline cline toprule midrule bottomrule"
        ),
        .. All(LatexRole.Aside, "cite citep autocite parencite footcite includegraphics textsuperscript"),
        .. All(
            LatexRole.Heading,
            "part chapter section subsection subsubsection paragraph subparagraph title subtitle caption frametitle"
        ),
        .. All(
            LatexRole.Paragraph,
            "item par newpage clearpage maketitle tableofcontents bigskip medskip smallskip bibitem"
        ),
        .. All(LatexRole.Footnote, "footnote thanks marginpar"),
        .. All(LatexRole.Verbatim, "verb lstinline"),
    ]);

    public static LatexRole RoleOf(string command) => Roles.GetValueOrDefault(command);

    /// <summary>Whether an environment is a formula, which is part of the sentence around it.</summary>
    public static bool IsFormula(string environment) =>
        environment.TrimEnd('*')
            is "equation"
                or "align"
                or "alignat"
                or "flalign"
                or "gather"
                or "multline"
                or "eqnarray"
                or "math"
                or "displaymath";

    public static bool IsUnread(string environment) =>
        environment.TrimEnd('*')
            is "verbatim"
                or "Verbatim"
                or "lstlisting"
                or "minted"
                or "alltt"
                or "comment"
                or "tikzpicture"
                or "algorithmic"
                or "otherlanguage"
                or "thebibliography"
                or "filecontents";

    private static IEnumerable<KeyValuePair<string, LatexRole>> All(LatexRole role, string names) =>
        names.Split(' ').Select(name => KeyValuePair.Create(name, role));
}
