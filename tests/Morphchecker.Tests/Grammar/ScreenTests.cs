using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>Long sentences in bookish words, which are parsed only when something looks wrong.</summary>
public class ScreenTests
{
    [Theory]
    [InlineData("Реставраторы приехали в усадьбу [с>со] своими инструментами и укрепили фундамент старинного флигеля.")]
    [InlineData(
        "Реставраторы укрепили фундамент старинной усадьбы, [не смотря>несмотря] на затяжные ливни и постоянную нехватку кирпича."
    )]
    [InlineData(
        "Коллекционер завещал городскому музею свои гравюры, акварели и редчайшие рукописи, привезённые из [италии>Италии] до войны."
    )]
    [InlineData(
        "Ботаники обнаружили в заповеднике редкое растение, которое считалось исчезнувшим ещё с прошлого [столетием>столетия]."
    )]
    public void A_fault_is_found_there_too(string sample) =>
        Shared
            .Checker.Check(Sample.Wrong(sample))
            .Findings.Select(finding => finding.Suggestions[0])
            .Should()
            .Equal(Sample.Edits(sample).Select(edit => edit.Right));
}
