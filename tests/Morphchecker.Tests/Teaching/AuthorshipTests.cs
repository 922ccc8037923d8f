using Morphchecker.Teaching;

namespace Morphchecker.Tests.Teaching;

public class AuthorshipTests
{
    [Theory]
    [InlineData("Anna Weber.docx", "Anna Weber")]
    [InlineData("student01.txt", "student01")]
    [InlineData("Anna/essay.docx", "Anna")]
    [InlineData("group 2/Anna/essay.docx", "Anna")]
    [InlineData("2025-09-15/Anna.docx", "Anna", "2025-09-15")]
    [InlineData("5.9.2025 Моя семья\\Анна.odt", "Анна", "2025-09-05")]
    [InlineData("Anna/2025-09/essay.pdf", "Anna", "2025-09")]
    [InlineData("Anna/20250915.txt", "Anna", "2025-09-15")]
    [InlineData("Anna_2025-09-15.txt", "Anna", "2025-09-15")]
    [InlineData("Week 3/Anna.txt", "Anna", "Week 3")]
    [InlineData("Anna Weber_4711_assignsubmission_file_/essay.docx", "Anna Weber")]
    [InlineData("Андреи\u0306.txt", "Андрей")]
    [InlineData("2025-09-15.txt", "2025-09-15", "2025-09-15")]
    public void A_path_names_its_student_and_period(string path, string student, string period = null) =>
        Authorship.Of(path, StudentsFrom.Auto).Should().Be(new Authorship(student, period));

    [Fact]
    public void The_user_may_say_where_the_name_is()
    {
        Authorship.Of("group 2/Anna.txt", StudentsFrom.Files).Student.Should().Be("Anna");
        Authorship.Of("Anna/drafts/one.txt", StudentsFrom.Folders).Student.Should().Be("Anna");
    }

    [Fact]
    public void Names_are_in_the_order_that_people_expect()
    {
        string[] names = ["week 2", "Week 10", "Егор", "ёж", "Жанна"];
        names.Reverse().OrderBy(Authorship.SortKey, StringComparer.Ordinal).Should().Equal(names);
    }
}
