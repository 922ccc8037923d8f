using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Tests.Syntax;

public class ParserTests
{
    private static Parser Parser => Resources.Default.Parser;

    [Theory]
    [InlineData("Я читаю книгу.", "Я/nsubj>читаю читаю/root книгу/obj>читаю ./punct>читаю")]
    [InlineData("Он был врачом.", "Он/nsubj>врачом был/cop>врачом врачом/root ./punct>врачом")]
    [InlineData(
        "Мы живём в большом городе",
        "Мы/nsubj>живём живём/root в/case>городе большом/amod>городе городе/obl>живём"
    )]
    public void It_parses_right_sentences(string sentence, string tree) =>
        Parser.Parse(sentence).ToString().Should().Be(tree);

    [Theory]
    [InlineData("Я читаю книга.", "книга/obj>читаю")]
    [InlineData("У меня нет брат.", "брат/nsubj>нет")]
    [InlineData("Мой сестра, которая работает в школе, вчера купил машину.", "сестра/nsubj>купил")]
    [InlineData("Мы живём в большой город.", "большой/amod>город")]
    [InlineData("Я знаю что он придёт.", "придёт/ccomp>знаю")]
    public void It_parses_wrong_sentences_as_they_were_meant(string sentence, string arc) =>
        Parser.Parse(sentence).ToString().Split(' ').Should().Contain(arc);

    [Fact]
    public void It_tells_the_form_that_was_typed_from_the_one_that_was_meant()
    {
        var book = Parser.Parse("Я читаю книга.").Words[2];
        (book.Grams & Gram.Case, book.Intended & Gram.Case).Should().Be((Gram.Nomn, Gram.Accs));
        book.FormConfidence.Should().BeLessThan(0.5f);
        Parser.Parse("Я читаю книгу.").Words[2].FormConfidence.Should().BeGreaterThan(0.5f);
    }

    [Fact]
    public void A_word_in_lower_case_is_not_excused_as_a_surname() =>
        Parser.Parse("Он купил машина.").Words[2].Lemma.Should().Be("машина");

    [Fact]
    public void Clauses_know_their_bounds()
    {
        var tree = Parser.Parse("Книга, которую я вчера купил, лежит на столе.");
        tree.Clauses.Select(clause => (clause.Relation, clause.First.Text, clause.Last.Text, clause.Subject.Text))
            .Should()
            .Equal((Relation.RelativeClause, "которую", "купил", "я"), (Relation.Root, "Книга", "столе", "Книга"));
    }

    [Fact]
    public void Any_tokens_make_a_tree()
    {
        string[][] sentences =
        [
            .. Shared
                .Texts(60)
                .Select(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(s => s.Length > 0),
            [",", ",", ","],
            [.. Enumerable.Repeat<string[]>(["я", "иду", ",", "и"], 200).SelectMany(words => words)],
        ];
        foreach (var tree in Parser.ParseTokens(sentences).Select(sentence => sentence.Tree))
        {
            tree.Words.Should().ContainSingle(word => word.Head == null).Which.Relation.Should().Be(Relation.Root);
            tree.Words.Should().OnlyContain(word => word.Ancestors.Take(tree.Words.Length).Count() < tree.Words.Length);
            tree.Words.Should().OnlyContain(word => word.Confidence >= 0 && word.Confidence <= 1.001f);
        }
    }

    [Fact]
    public void A_cycle_is_broken_where_that_loses_least()
    {
        float[] arcs = [0.9f, 0.05f, 0.05f, 0.1f, 0.1f, 0.8f, 0.4f, 0.5f, 0.1f];
        int[] heads = new int[3];
        Arborescence.Find(arcs, heads);
        heads.Should().Equal(Decision.NoHead, 2, 0);
    }
}
