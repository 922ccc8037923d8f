namespace Morphchecker.Tests.Cli;

public class ParseCommandTests
{
    [Fact]
    public void It_writes_CoNLL_U_and_says_which_form_was_meant()
    {
        string[] lines = Call.Pipe("Я читаю книга. Он спит.\n", "parse").Lines;
        lines[..2].Should().Equal("# sent_id = 1", "# text = Я читаю книга.");
        lines[4]
            .Split('\t')
            .Should()
            .Equal(
                "3",
                "книга",
                "книга",
                "NOUN",
                "NOUN,inan,femn,sing,nomn",
                "Animacy=Inan|Case=Nom|Gender=Fem|Number=Sing",
                "2",
                "obj",
                "_",
                "IntendedCase=Acc|SpaceAfter=No"
            );
        lines[6..9].Should().Equal("", "# sent_id = 2", "# text = Он спит.");
    }

    [Fact]
    public void Commas_hang_on_the_clause_that_they_set_off()
    {
        var rows = Rows(Call.Pipe("Книга, которую я купил, лежит на столе.", "parse").Output);
        rows.Where(row => row[1] == ",")
            .Select(row => rows[int.Parse(row[6], null) - 1][1])
            .Should()
            .Equal("купил", "купил");
    }

    [Fact]
    public void Tokenized_input_gets_a_tree_for_each_line_and_a_row_for_each_token()
    {
        string[] lines = ["Он спит . Она — нет .", "", "— , Да ,", "т.е. New-York 3,5"];
        string[] trees = Call.Pipe(string.Join('\n', lines), "parse", "--tokenized", "-").Output.Split("\n\n")[..^1];
        trees.Select(tree => string.Join(' ', Rows(tree).Select(row => row[1]))).Should().Equal(lines);
        foreach (var rows in trees.Select(Rows).Where(rows => rows.Count > 0))
        {
            rows.Should().OnlyContain(row => row.Length == 10 && row[0] != row[6]);
            rows.Should().ContainSingle(row => row[6] == "0").Which[7].Should().Be("root");
        }
    }

    [Fact]
    public void A_missing_file_gets_one_message() => Call.Run("parse", "absent.txt").ShouldRefuse("*absent.txt*");

    private static List<string[]> Rows(string trees) =>
        [.. trees.Split('\n').Where(line => line.Contains('\t')).Select(line => line.Split('\t'))];
}
