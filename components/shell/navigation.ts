import {
  Activity, BookOpen, Box, ClipboardList, FlaskConical, History, House, Import, Layers, Play, Settings, Share2, Shield, User, UserSearch, Users, type LucideIcon,
} from "lucide-react";
import { links } from "./links";

export interface Destination {
  label: string;
  href: string;
  Icon: LucideIcon;
  /** Other words that find it in the command palette. */
  keywords?: string;
  adminOnly?: boolean;
}

const sections: readonly { title: string | null; pages: readonly Destination[] }[] = [
  { title: null, pages: [{ label: "Overview", href: links.overview, Icon: House, keywords: "home findings" }] },
  {
    title: "Access",
    pages: [
      { label: "Roles", href: links.roles, Icon: Shield, keywords: "permissions grants" },
      { label: "Actors", href: links.actors, Icon: User, keywords: "people services" },
      { label: "Groups", href: links.groups, Icon: Users, keywords: "teams members" },
      { label: "Shares", href: links.shares, Icon: Share2 },
    ],
  },
  {
    title: "Model",
    pages: [
      { label: "Resources", href: links.resources, Icon: Box, keywords: "scopes actions field groups records" },
      { label: "Domains", href: links.domains, Icon: Layers },
    ],
  },
  {
    title: "Investigate",
    pages: [
      { label: "Playground", href: links.playground, Icon: Play, keywords: "explain check why" },
      { label: "Who can", href: links.whoCan, Icon: UserSearch },
      { label: "Traces", href: links.traces, Icon: Activity, keywords: "decisions log" },
      { label: "History", href: links.history, Icon: History, keywords: "revisions changes revert audit" },
      { label: "Reports", href: links.reports, Icon: ClipboardList, keywords: "review export" },
    ],
  },
  {
    title: "Manage",
    pages: [
      { label: "Tests", href: links.tests, Icon: FlaskConical },
      { label: "Import", href: links.import, Icon: Import, keywords: "upload policy file", adminOnly: true },
      { label: "API reference", href: links.apiReference, Icon: BookOpen, keywords: "docs openapi" },
      { label: "Settings", href: links.settings, Icon: Settings, keywords: "users keys password" },
    ],
  },
];

export const sectionsFor = (canEdit: boolean): typeof sections =>
  sections.map(({ title, pages }) => ({ title, pages: pages.filter((page) => canEdit || !page.adminOnly) }));
