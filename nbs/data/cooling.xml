<?xml version="1.0"?>
<opsa-mef>
  <define-fault-tree name="cooling">
    <label>An invented emergency cooling system</label>
    <define-gate name="no-cooling">
      <label>The vessel is not cooled</label>
      <or>
        <gate name="no-flow"/>
        <gate name="no-signal"/>
        <basic-event name="tank"/>
      </or>
    </define-gate>
    <define-gate name="no-flow">
      <label>Neither train delivers water</label>
      <and>
        <gate name="train-A"/>
        <gate name="train-B"/>
      </and>
    </define-gate>
    <define-gate name="train-A">
      <or>
        <basic-event name="pump-A"/>
        <basic-event name="valve-A"/>
        <basic-event name="bus-A"/>
      </or>
    </define-gate>
    <define-gate name="train-B">
      <or>
        <basic-event name="pump-B"/>
        <basic-event name="valve-B"/>
        <basic-event name="bus-B"/>
      </or>
    </define-gate>
    <define-gate name="no-signal">
      <label>Nothing starts the pumps</label>
      <and>
        <gate name="no-automatic-start"/>
        <basic-event name="operator"/>
      </and>
    </define-gate>
    <define-gate name="no-automatic-start">
      <or>
        <gate name="two-sensors"/>
        <basic-event name="controller"/>
      </or>
    </define-gate>
    <define-gate name="two-sensors">
      <atleast min="2">
        <basic-event name="sensor-1"/>
        <basic-event name="sensor-2"/>
        <basic-event name="sensor-3"/>
      </atleast>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="tank"><float value="2e-5"/></define-basic-event>
    <define-basic-event name="pump-A"><float value="0.02"/></define-basic-event>
    <define-basic-event name="pump-B"><float value="0.02"/></define-basic-event>
    <define-basic-event name="valve-A"><float value="0.005"/></define-basic-event>
    <define-basic-event name="valve-B"><float value="0.004"/></define-basic-event>
    <define-basic-event name="bus-A"><float value="0.001"/></define-basic-event>
    <define-basic-event name="bus-B"><float value="0.0008"/></define-basic-event>
    <define-basic-event name="operator"><float value="0.05"/></define-basic-event>
    <define-basic-event name="controller"><float value="0.0015"/></define-basic-event>
    <define-basic-event name="sensor-1"><float value="0.01"/></define-basic-event>
    <define-basic-event name="sensor-2"><float value="0.012"/></define-basic-event>
    <define-basic-event name="sensor-3"><float value="0.014"/></define-basic-event>
  </model-data>
</opsa-mef>
