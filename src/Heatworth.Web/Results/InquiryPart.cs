using Heatworth.Web.Documents;
using Microsoft.AspNetCore.Components;

namespace Heatworth.Web.Results;

/// <summary>A view of long work.</summary>
public abstract class InquiryPart : ResultsPart
{
    [Parameter, EditorRequired]
    public Topic Topic { get; set; }

    /// <summary>Null until it has been started.</summary>
    internal Inquiry? Inquiry => Study.Inquiries[Topic];

    internal bool IsStale => Inquiry?.Study != Result.Appraisal.Study;
}
