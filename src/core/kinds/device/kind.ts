import type { ClinicalKind } from "../../model/clinical-kind";

export const DEVICE_KIND: ClinicalKind = {
  resourceType: "DeviceUseStatement",
  resourceTypeIn: { R5: "DeviceUsage" },
  sectionCodes: ["46264-8"],
  placeholder: "Add a device, e.g. pacemaker; left hearing aid",
  searchDomains: { "Device.type": "device", "DeviceRequest.code": "device", "DeviceUsage.device": "device" },
};
