using Heatworth.Files;
using Heatworth.Studies.Model;
using Heatworth.Web.Documents;

namespace Heatworth.Tests.Web;

public sealed class AuthorDetailsTests : IDisposable
{
    private static readonly string House = Templates.All.Single(template => template.Name == "house").Text;
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_new_study_has_the_author_last_typed_and_an_imported_one_keeps_its_own()
    {
        desk.Open().First.Rewrite(text => text + "report: {author: 'Nowak: audyty', client: Kowalski, logo: gone.png}\n");
        var later = desk.Open();

        var (created, imported) = (DetailsOf(later.Create("new", House)), DetailsOf(later.Import("copy", House)));

        Assert.Equal(("Nowak: audyty", "The owner", true), (created.Author, created.Client, created.Logo is null));
        Assert.Equal("Your name and firm", imported.Author);
    }

    [Fact]
    public void Editing_a_colleagues_study_does_not_make_them_the_author()
    {
        var workspace = desk.Open();
        workspace.First.Rewrite(text => text + "report: {author: Nowak}\n");
        workspace.Import("theirs", House).Type("years", "12");

        Assert.Equal("Nowak", DetailsOf(workspace.Create("new", desk.Text)).Author);
    }

    private static ReportDetails DetailsOf(OpenStudy study) => Study.Parse(study.Draft.Text).Bind().Report;
}
