<?xml version="1.0" encoding="UTF-8"?>
<!-- The report's styles. A name after a dollar sign is a colour of palette.py. -->
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault><w:rPr>
      <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>
      <w:sz w:val="20"/><w:lang w:val="en-GB"/>
    </w:rPr></w:rPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr>
  </w:style>
  <w:style w:type="table" w:default="1" w:styleId="TableNormal">
    <w:name w:val="Normal Table"/><w:tblPr><w:tblInd w:w="0" w:type="dxa"/></w:tblPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="BodyText">
    <w:name w:val="Body Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="120" w:line="250" w:lineRule="auto"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="ListBullet">
    <w:name w:val="List Bullet"/><w:basedOn w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:before="0" w:after="80"/><w:ind w:left="360" w:hanging="360"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading1">
    <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="400" w:after="180"/><w:outlineLvl w:val="0"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="$ACCENT"/><w:sz w:val="32"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Heading2">
    <w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="240" w:after="120"/><w:outlineLvl w:val="1"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="$ACCENT"/><w:sz w:val="24"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FrontHeading1">
    <w:name w:val="Front Heading 1"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="400" w:after="180"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="$ACCENT"/><w:sz w:val="32"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FrontHeading2">
    <w:name w:val="Front Heading 2"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="240" w:after="120"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="$ACCENT"/><w:sz w:val="24"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Organisation">
    <w:name w:val="Organisation"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:color w:val="$MUTED"/><w:sz w:val="26"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Title">
    <w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="3800" w:after="480"/></w:pPr>
    <w:rPr><w:b/><w:color w:val="$ACCENT"/><w:sz w:val="56"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Subtitle">
    <w:name w:val="Subtitle"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:before="0" w:after="280" w:line="264" w:lineRule="auto"/></w:pPr>
    <w:rPr><w:sz w:val="26"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Colophon">
    <w:name w:val="Colophon"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:color w:val="$MUTED"/><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC1">
    <w:name w:val="toc 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9638"/></w:tabs><w:spacing w:before="100" w:after="20"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="TOC2">
    <w:name w:val="toc 2"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9638"/></w:tabs><w:spacing w:before="0" w:after="20"/><w:ind w:left="240"/></w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Header">
    <w:name w:val="header"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:jc w:val="right"/></w:pPr>
    <w:rPr><w:b/><w:caps/><w:color w:val="$PROBABLE"/><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Footer">
    <w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:pBdr><w:top w:val="single" w:sz="4" w:space="4" w:color="$LINES"/></w:pBdr><w:tabs><w:tab w:val="right" w:pos="9638"/></w:tabs></w:pPr>
    <w:rPr><w:color w:val="$MUTED"/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:styleId="Caption">
    <w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:keepNext/><w:keepLines/><w:spacing w:before="160" w:after="80"/></w:pPr>
    <w:rPr><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="Fact">
    <w:name w:val="Fact"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:rPr><w:sz w:val="19"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableText">
    <w:name w:val="Table Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:line="210" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="18"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableTextSmall">
    <w:name w:val="Table Text Small"/><w:basedOn w:val="Normal"/><w:qFormat/>
    <w:pPr><w:spacing w:line="186" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="TableNote">
    <w:name w:val="Table Note"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:spacing w:before="80" w:after="200"/></w:pPr>
    <w:rPr><w:color w:val="$MUTED"/><w:sz w:val="16"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="AfterTable">
    <w:name w:val="After Table"/><w:basedOn w:val="Normal"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr><w:spacing w:line="140" w:lineRule="exact"/></w:pPr>
    <w:rPr><w:sz w:val="8"/></w:rPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FindingAcceptable">
    <w:name w:val="Finding Acceptable"/><w:basedOn w:val="BodyText"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr>
      <w:pBdr>
        <w:top w:val="single" w:sz="4" w:space="5" w:color="$PALE"/>
        <w:left w:val="single" w:sz="18" w:space="8" w:color="$ACCEPTABLE"/>
        <w:bottom w:val="single" w:sz="4" w:space="5" w:color="$PALE"/>
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="$PALE"/><w:spacing w:before="120" w:after="180"/><w:ind w:left="200"/>
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FindingPossible">
    <w:name w:val="Finding Possible"/><w:basedOn w:val="BodyText"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr>
      <w:pBdr>
        <w:top w:val="single" w:sz="4" w:space="5" w:color="$PALE_POSSIBLE"/>
        <w:left w:val="single" w:sz="18" w:space="8" w:color="$POSSIBLE"/>
        <w:bottom w:val="single" w:sz="4" w:space="5" w:color="$PALE_POSSIBLE"/>
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="$PALE_POSSIBLE"/><w:spacing w:before="120" w:after="180"/><w:ind w:left="200"/>
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FindingProbable">
    <w:name w:val="Finding Probable"/><w:basedOn w:val="BodyText"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr>
      <w:pBdr>
        <w:top w:val="single" w:sz="4" w:space="5" w:color="$PALE_PROBABLE"/>
        <w:left w:val="single" w:sz="18" w:space="8" w:color="$PROBABLE"/>
        <w:bottom w:val="single" w:sz="4" w:space="5" w:color="$PALE_PROBABLE"/>
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="$PALE_PROBABLE"/><w:spacing w:before="120" w:after="180"/><w:ind w:left="200"/>
    </w:pPr>
  </w:style>
  <w:style w:type="paragraph" w:customStyle="1" w:styleId="FindingQuiet">
    <w:name w:val="Finding Quiet"/><w:basedOn w:val="BodyText"/><w:next w:val="BodyText"/><w:qFormat/>
    <w:pPr>
      <w:pBdr>
        <w:top w:val="single" w:sz="4" w:space="5" w:color="$PALE"/>
        <w:left w:val="single" w:sz="18" w:space="8" w:color="$MUTED"/>
        <w:bottom w:val="single" w:sz="4" w:space="5" w:color="$PALE"/>
      </w:pBdr>
      <w:shd w:val="clear" w:color="auto" w:fill="$PALE"/><w:spacing w:before="120" w:after="180"/><w:ind w:left="200"/>
    </w:pPr>
  </w:style>
  <w:style w:type="character" w:styleId="Strong">
    <w:name w:val="Strong"/><w:rPr><w:b/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Quiet">
    <w:name w:val="Quiet"/><w:rPr><w:color w:val="$MUTED"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Acceptable">
    <w:name w:val="Acceptable"/><w:rPr><w:color w:val="$ACCEPTABLE"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Possible">
    <w:name w:val="Possible"/><w:rPr><w:b/><w:color w:val="$POSSIBLE"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Probable">
    <w:name w:val="Probable"/><w:rPr><w:b/><w:color w:val="$PROBABLE"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Label">
    <w:name w:val="Label"/><w:rPr><w:b/><w:color w:val="$ACCENT"/></w:rPr>
  </w:style>
  <w:style w:type="character" w:customStyle="1" w:styleId="Reversed">
    <w:name w:val="Reversed"/><w:rPr><w:color w:val="FFFFFF"/></w:rPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="ReportTable">
    <w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:bottom w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
      </w:tblBorders>
      <w:tblCellMar>
        <w:top w:w="50" w:type="dxa"/><w:left w:w="80" w:type="dxa"/>
        <w:bottom w:w="50" w:type="dxa"/><w:right w:w="80" w:type="dxa"/>
      </w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow">
      <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="$ACCENT"/></w:tcPr>
    </w:tblStylePr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="DenseTable">
    <w:name w:val="Dense Table"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:bottom w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
      </w:tblBorders>
      <w:tblCellMar>
        <w:top w:w="22" w:type="dxa"/><w:left w:w="50" w:type="dxa"/>
        <w:bottom w:w="22" w:type="dxa"/><w:right w:w="50" w:type="dxa"/>
      </w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow">
      <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="$ACCENT"/></w:tcPr>
    </w:tblStylePr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="RuledTable">
    <w:name w:val="Ruled Table"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:bottom w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:insideV w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
      </w:tblBorders>
      <w:tblCellMar>
        <w:top w:w="22" w:type="dxa"/><w:left w:w="50" w:type="dxa"/>
        <w:bottom w:w="22" w:type="dxa"/><w:right w:w="50" w:type="dxa"/>
      </w:tblCellMar>
    </w:tblPr>
    <w:tblStylePr w:type="firstRow">
      <w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="$ACCENT"/></w:tcPr>
    </w:tblStylePr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="Facts">
    <w:name w:val="Facts"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders>
        <w:top w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:bottom w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
        <w:insideH w:val="single" w:sz="4" w:space="0" w:color="$LINES"/>
      </w:tblBorders>
      <w:tblCellMar>
        <w:top w:w="60" w:type="dxa"/><w:left w:w="0" w:type="dxa"/>
        <w:bottom w:w="60" w:type="dxa"/><w:right w:w="0" w:type="dxa"/>
      </w:tblCellMar>
    </w:tblPr>
  </w:style>
  <w:style w:type="table" w:customStyle="1" w:styleId="Pictures">
    <w:name w:val="Pictures"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblCellMar>
        <w:top w:w="0" w:type="dxa"/><w:left w:w="0" w:type="dxa"/>
        <w:bottom w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/>
      </w:tblCellMar>
    </w:tblPr>
  </w:style>
</w:styles>
