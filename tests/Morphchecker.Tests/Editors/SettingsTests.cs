using System.Text;
using Morphchecker.Server.Settings;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Editors;

public sealed class SettingsTests : IDisposable
{
    private const string Project = "project/morphcheck.toml";
    private const string User = "user/morphcheck.toml";
    private const string Essay = "Они идет домой. Это карова. Там шмяклеры.";

    private readonly Folder folder = new();

    private SettingsSearch Search => new() { Folder = folder["project/essays/week 1"], UserFile = folder[User] };

    [Fact]
    public void The_nearest_file_adds_to_the_users_and_wins_over_it()
    {
        folder.Add(User, "language = \"en\"\ndisable = [\"Grammar\"]\n");
        folder.Add(Project, "language = \"ru\"\nwords = [\"lists/own.txt\"]\n");
        folder.Add("project/lists/own.txt", "шмяклер # a kind of gadget\n");
        var finding = Check().Json.Should().ContainSingle().Subject;
        ((string)finding["text"]).Should().Be("карова");
        ((string)finding["message"]).Should().NotMatchRegex("[a-z]{3}");
    }

    [Theory]
    [InlineData("", "карова шмяклеры")]
    [InlineData("--enable SUBJECT_AGREEMENT", "идет карова шмяклеры")]
    [InlineData("--settings none", "идет карова шмяклеры")]
    [InlineData("--disable Spelling,Morphology", "")]
    public void Flags_win(string flags, string found)
    {
        folder.Add(Project, "disable = [\"Grammar\"]");
        var findings = Check(flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Json;
        string.Join(' ', findings.Select(finding => (string)finding["text"])).Should().Be(found);
    }

    [Fact]
    public void Messages_follow_the_language_of_the_settings_unless_a_flag_names_another()
    {
        folder.Add(User, "language = \"ru\"");
        Check("--level", "x").Error.Should().MatchRegex("[а-я]");
        Check("--level", "x", "--lang", "en").Error.Should().NotMatchRegex("[а-я]");
    }

    [Theory]
    [InlineData("# mine\n\nlevel = strict", "line 3: this is not valid TOML*")]
    [InlineData("yo = \"strict\"\nyo = \"strict\"", "line 2: this is not valid TOML*")]
    [InlineData("\r\nlevel = \"hard\"", "line 2: level: use one of \"normal\", \"strict\", \"eager\"")]
    [InlineData("\nlang = \"ru\"", "line 2: lang: no such setting; use language, *")]
    [InlineData("disable = [\n  \"CASE\",\n  \"CAES\",\n]", "line 3: CAES: no such rule*")]
    [InlineData("disable = \"CASE\"", "line 1: disable: give a list*")]
    [InlineData("\n\nwords = [\"gone.txt\"]", "line 3: *gone.txt: no such file")]
    [InlineData("\n[rules]", "line 2: settings have no sections*")]
    public void A_mistake_names_its_line(string text, string message)
    {
        folder.Add(Project, text);
        Check().ShouldRefuse($"*morphcheck.toml, {message}");
        Check("--help").Status.Should().Be(0);
    }

    [Theory]
    [InlineData("", "disable = [\"CASE\"]\n")]
    [InlineData("# моё 😀\r\nyo = \"strict\"", "# моё 😀\r\nyo = \"strict\"\r\ndisable = [\"CASE\"]\r\n")]
    [InlineData("# моё 😀\ndisable = [] # none\n", "# моё 😀\ndisable = [\"CASE\"] # none\n")]
    [InlineData("disable = [\n  'DASH', # why\n]\n", "disable = [\n  'DASH', \"CASE\", # why\n]\n")]
    [InlineData("disable = [\"CASE\"]", "disable = [\"CASE\"]")]
    public void Switching_a_rule_off_keeps_the_rest_of_the_file(string before, string after)
    {
        folder.Add(Project, before);
        Search.OpenToChange().Disable("CASE");
        File.ReadAllText(folder[Project]).Should().Be(after);
    }

    [Fact]
    public void The_first_word_added_creates_the_users_settings_and_list()
    {
        Search.OpenToChange().AddWords(["шмяклер"]);
        Search.OpenToChange().AddWords(["шмяклер", "зюзябра"]);
        Search.Read().ToOptions().UserWords.Should().Equal("шмяклер", "зюзябра");
    }

    [Fact]
    public void A_project_cannot_direct_new_words_to_a_file_outside_it()
    {
        folder.Add("other.txt", "чужое\n");
        folder.Add(Project, "words = [\"../other.txt\"]");
        Search.OpenToChange().AddWords(["шмяклер"]);
        File.ReadAllText(folder["other.txt"]).Should().Be("чужое\n");
        Search.Read().ToOptions().UserWords.Should().Equal("чужое", "шмяклер");
    }

    [Fact]
    public void A_list_keeps_its_encoding_and_line_ends()
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        string list = folder.Add("own.txt", windows.GetBytes("первое слово\r\nвторое"));
        WordList.Add(list, ["шмяклер"]);
        windows.GetString(File.ReadAllBytes(list)).Should().Be("первое слово\r\nвторое\r\nшмяклер\r\n");
    }

    [Fact]
    public void A_mutated_file_is_read_or_refused_with_a_line()
    {
        folder.Add("own.txt", "");
        byte[] sound =
            "level = \"eager\" # ё\ndisable = ['CASE',\n \"\\u0044ASH\"]\nwords = [\"own.txt\"]\n"u8.ToArray();
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            string text = Encoding.UTF8.GetString(Shared.Mutate(sound, random));
            var failure = Record.Exception(() => new SettingsFile(folder["s.toml"], text).Read());
            failure?.Should().BeOfType<MorphcheckerException>(text).Which.Message.Should().Match("*s.toml, line *");
        }
    }

    public void Dispose() => folder.Dispose();

    private Call Check(params string[] flags) =>
        Call.Under(Search, Encoding.UTF8.GetBytes(Essay), ["check", "--format", "jsonl", .. flags]);
}
