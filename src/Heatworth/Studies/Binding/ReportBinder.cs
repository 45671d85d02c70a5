using Heatworth.Inputs.Reading;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;

namespace Heatworth.Studies.Binding;

internal static class ReportBinder
{
    public static ReportDetails Bind(Entry report)
    {
        if (!report.IsGiven)
        {
            return new();
        }

        var (logo, sections) = (report[ReportKeys.Logo], report[ReportKeys.Sections]);
        return new()
        {
            Author = report[ReportKeys.Author].Text,
            Client = report[ReportKeys.Client].Text,
            Address = report[ReportKeys.Address].Text,
            Date = report[ReportKeys.Date].Text,
            Number = report[ReportKeys.Number].Text,
            Logo = logo.IsGiven ? (logo.Text, logo.Place) : null,
            Introduction = report[ReportKeys.Introduction].Text,
            Recommendation = report[ReportKeys.Recommendation].Text,
            Sections = report[ReportKeys.Depth].Text switch
            {
                "client" => ReportKeys.ClientSections,
                "full" => [.. ReportKeys.ClientSections, .. ReportKeys.Appendices],
                _ => sections.IsGiven ? [.. sections.Items.Select(item => item.Text)] : null,
            },
        };
    }
}
