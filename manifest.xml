<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>d1b067a5-be97-490d-9c81-d87e52936ab4</Id>
  <!-- "flowshop site" and "flowshop serve" raise it. -->
  <Version>1.1.0.0</Version>
  <ProviderName>Flowshop</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Flowshop"/>
  <Description DefaultValue="Finds the best order for the jobs of a line or a workshop. Select your table of times, then choose Solve selection on the Home tab."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/solve-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/solve-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/guide.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.9"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Text"/>
            <LearnMoreUrl resid="Guide.Url"/>
          </GetStarted>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Flowshop.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Solve.Icon16"/>
                  <bt:Image size="32" resid="Solve.Icon32"/>
                  <bt:Image size="80" resid="Solve.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Flowshop.Solve">
                  <Label resid="Solve.Label"/>
                  <Supertip>
                    <Title resid="Solve.Label"/>
                    <Description resid="Solve.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Solve.Icon16"/>
                    <bt:Image size="32" resid="Solve.Icon32"/>
                    <bt:Image size="80" resid="Solve.Icon80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>solveSelection</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Flowshop.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Pane.Icon16"/>
                    <bt:Image size="32" resid="Pane.Icon32"/>
                    <bt:Image size="80" resid="Pane.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Flowshop.SolveHere">
                <Label resid="SolveHere.Label"/>
                <Supertip>
                  <Title resid="SolveHere.Label"/>
                  <Description resid="Solve.Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Solve.Icon16"/>
                  <bt:Image size="32" resid="Solve.Icon32"/>
                  <bt:Image size="80" resid="Solve.Icon80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>solveSelection</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Solve.Icon16" DefaultValue="https://localhost:3000/assets/solve-16.png"/>
        <bt:Image id="Solve.Icon32" DefaultValue="https://localhost:3000/assets/solve-32.png"/>
        <bt:Image id="Solve.Icon80" DefaultValue="https://localhost:3000/assets/solve-80.png"/>
        <bt:Image id="Pane.Icon16" DefaultValue="https://localhost:3000/assets/pane-16.png"/>
        <bt:Image id="Pane.Icon32" DefaultValue="https://localhost:3000/assets/pane-32.png"/>
        <bt:Image id="Pane.Icon80" DefaultValue="https://localhost:3000/assets/pane-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script" DefaultValue="https://localhost:3000/assets/functions.js"/>
        <bt:Url id="Functions.Url" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="Guide.Url" DefaultValue="https://localhost:3000/help/guide.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="FLOWSHOP"/>
        <bt:String id="Group.Label" DefaultValue="Flowshop"/>
        <bt:String id="Solve.Label" DefaultValue="Solve selection"/>
        <bt:String id="Pane.Label" DefaultValue="Open Flowshop"/>
        <bt:String id="SolveHere.Label" DefaultValue="Solve with Flowshop"/>
        <bt:String id="GetStarted.Title" DefaultValue="Flowshop is ready"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Solve.Tip" DefaultValue="Finds the best order for the selected table of jobs and times, and puts it on a new sheet. Your own cells stay as they are. Shortcut: Ctrl+Shift+Alt+F."/>
        <bt:String id="Pane.Tip" DefaultValue="See how your table is read, choose a goal and working hours, try another order, or insert an example."/>
        <bt:String id="GetStarted.Text" DefaultValue="Click in your table of jobs and times, then choose Solve selection on the Home tab. No table yet? Choose Open Flowshop and insert an example."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/assets/shortcuts.json"/>
</OfficeApp>
