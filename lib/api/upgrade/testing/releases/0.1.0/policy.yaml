version: 1
domains:
  commercial:
    description: "Customers, and the money that they owe or are owed"
    scopes:
      in_tenant:
        description: Belongs to the subsidiary that the request is for
        where: tenant_id == tenant
      own:
        description: Is owned by the actor
        where: owner_id == actor.id
  operations:
    description: "Moving goods, and keeping them in between"
    scopes:
      in_tenant:
        description: Belongs to the subsidiary that the request is for
        where: tenant_id == tenant
      my_region:
        description: Is in the actor's region
        where: region == actor.region
  workplace:
    description: "Staff, and what they write and spend"
    scopes:
      own:
        description: Is owned by the actor
        where: owner_id == actor.id
resources:
  customer:
    description: A business that ships with Quillmere
    domain: commercial
    table: customers
    attributes:
      name: string
      tenant_id: string
      owner_id: string
      tier: string
      contact_email: string
      contact_phone: string
      credit_limit: decimal
    relations:
      invoices:
        kind: has_many
        resource: invoice
        foreignKey: customer_id
    scopes:
      has_overdue_invoice:
        description: Has an overdue invoice
        where: "exists(invoices, status == \"overdue\")"
    fieldGroups:
      account:
        description: Contact details and credit
        inherits:
          - support
        fields:
          - credit_limit
      profile:
        description: Who the customer is
        fields:
          - name
          - tier
          - owner_id
      support:
        description: Enough of the contact details to recognise a caller
        inherits:
          - profile
        fields:
          - contact_email
          - contact_phone
        mask:
          contact_email: email
          contact_phone: last4
  document:
    description: "A handbook page, a contract or a plan"
    domain: workplace
    table: documents
    attributes:
      title: string
      folder_id: string
      owner_id: string
      status: string
      legal_hold: boolean
    relations:
      folder:
        kind: belongs_to
        resource: folder
        foreignKey: folder_id
    actions:
      read: read
      create: create
      update: update
      publish: update
      destroy: destroy
    scopes:
      draft:
        description: Is still a draft
        where: "status == \"draft\""
      on_hold:
        description: Is under a legal hold
        where: legal_hold == true
      published:
        description: Has been published
        where: "status == \"published\""
    scopeThrough:
      - relation: folder
        actions:
          - read
          - update
  employee:
    description: A member of staff's personnel record
    domain: workplace
    table: employees
    attributes:
      name: string
      department: string
      manager_id: string
      warehouse_id: string
      phone: string
      bank_account: string
      salary: decimal
    scopes:
      my_report:
        description: Reports to the actor
        where: manager_id == actor.id
      self:
        description: Is the actor's own record
        where: id == actor.id
    fieldGroups:
      directory:
        description: What any colleague may see
        fields:
          - name
          - department
          - manager_id
      manager:
        description: What a line manager needs
        inherits:
          - directory
        fields:
          - phone
          - salary
          - bank_account
        mask:
          phone: last4
          bank_account: redact
      payroll:
        description: "Pay, and the end of the account that it goes to"
        inherits:
          - directory
        fields:
          - salary
          - bank_account
        mask:
          bank_account: last4
      personnel:
        description: Everything but bank details
        fields: all
        except:
          - bank_account
  expense:
    description: A claim for money spent on the company's behalf
    domain: workplace
    table: expenses
    attributes:
      owner_id: string
      purpose: string
      status: string
      amount: decimal
    relations:
      owner:
        kind: belongs_to
        resource: employee
        foreignKey: owner_id
    actions:
      read: read
      create: create
      update: update
      approve: update
      destroy: destroy
    scopes:
      from_my_report:
        description: Was claimed by someone who reports to the actor
        where: owner.manager_id == actor.id
      own_draft:
        description: Is one of the actor's own drafts
        inherits:
          - own
        where: "status == \"draft\""
  folder:
    description: A folder of documents. Sharing it shares what is inside
    domain: workplace
    table: folders
    attributes:
      name: string
      owner_id: string
    relations:
      documents:
        kind: has_many
        resource: document
        foreignKey: folder_id
  invoice:
    description: A bill to a customer
    domain: commercial
    table: invoices
    attributes:
      tenant_id: string
      customer_id: string
      owner_id: string
      status: string
      amount: decimal
      due_on: date
    relations:
      customer:
        kind: belongs_to
        resource: customer
        foreignKey: customer_id
    actions:
      read: read
      export: read
      create: create
      update: update
      approve: update
      void: destroy
    scopes:
      draft:
        description: Is one of the subsidiary's drafts
        inherits:
          - in_tenant
        where: "status == \"draft\""
      paid:
        description: Has been paid
        where: "status == \"paid\""
      past_due:
        description: Is unpaid and past its due date
        where: "due_on < today() and status != \"paid\""
      within_limit:
        description: Is within the actor's approval limit
        inherits:
          - in_tenant
        where: amount <= actor.approval_limit
    scopeThrough:
      - relation: customer
        actions:
          - read
  payroll:
    description: The monthly pay run
    domain: workplace
    actions:
      read: read
      preview: action
      run: action
    scopes:
      office_hours:
        description: "It is a weekday, between 08:00 and 18:00 UTC"
        where: weekday(now()) <= 5 and hour(now()) >= 8 and hour(now()) < 18
      on_call:
        description: "The actor is on call, which only the rota service knows"
        external: true
      second_factor:
        description: The actor has just given a second factor
        where: context.mfa == true
  refund:
    description: Money returned for a shipment that went wrong
    domain: commercial
    table: refunds
    attributes:
      tenant_id: string
      shipment_id: string
      owner_id: string
      status: string
      amount: decimal
    relations:
      shipment:
        kind: belongs_to
        resource: shipment
        foreignKey: shipment_id
    actions:
      read: read
      create: create
      approve: update
      destroy: destroy
    arguments:
      region:
        fromPath: shipment.region
        forActions:
          - approve
    scopes:
      shipped_in_my_region:
        description: Is for a shipment in the actor's region
        where: arg.region == actor.region
      small:
        description: Is for 250 or less
        where: amount <= 250
  shipment:
    description: "One consignment, from booking to delivery"
    domain: operations
    table: shipments
    attributes:
      tenant_id: string
      region: string
      status: string
      customer_id: string
      driver_id: string
      warehouse_id: string
      tags: "string[]"
      tracking_token: uuid
      booked_at:
        type: datetime
        column: inserted_at
    relations:
      customer:
        kind: belongs_to
        resource: customer
        foreignKey: customer_id
      warehouse:
        kind: belongs_to
        resource: warehouse
        foreignKey: warehouse_id
      destination:
        kind: embeds_one
        attributes:
          city: string
          country: string
      parcels:
        kind: embeds_many
        attributes:
          weight_kg: integer
      refund:
        kind: has_one
        resource: refund
        foreignKey: shipment_id
    actions:
      read: read
      track: read
      create: create
      update: update
      dispatch: update
      deliver: update
      cancel: destroy
    scopes:
      abroad:
        description: Is going abroad
        where: "destination.country != \"Aldermark\""
      assigned:
        description: Is assigned to the actor
        where: driver_id == actor.id
      delivered:
        description: Has been delivered
        where: "status == \"delivered\""
      hazardous:
        description: Carries hazardous goods
        where: "\"hazardous\" in tags"
      heavy:
        description: Has a parcel of over 500 kg
        where: "exists(parcels, weight_kg > 500)"
      my_customer:
        description: Is for one of the actor's customers
        where: customer.owner_id == actor.id
      open:
        description: "Is the subsidiary's, and is still under way"
        inherits:
          - in_tenant
        where: "status in [\"booked\", \"in_transit\"]"
      open_in_my_region:
        description: Is under way in the actor's region
        inherits:
          - open
          - my_region
    scopeThrough:
      - relation: customer
        actions:
          - read
  ticket:
    description: A customer's question or complaint
    domain: commercial
    table: tickets
    attributes:
      tenant_id: string
      customer_id: string
      owner_id: string
      subject: string
      status: string
      opened_at: datetime
    relations:
      customer:
        kind: belongs_to
        resource: customer
        foreignKey: customer_id
    actions:
      read: read
      create: create
      reply: update
      assign: update
      close: update
      destroy: destroy
    scopes:
      recent:
        description: Was opened in the last 90 days
        where: "opened_at > ago(90, \"day\")"
      unassigned:
        description: Is waiting for an owner
        inherits:
          - in_tenant
        where: is_nil(owner_id)
  warehouse:
    description: A depot where shipments wait
    domain: operations
    table: warehouses
    instanceKey: code
    attributes:
      code: string
      name: string
      tenant_id: string
      region: string
    relations:
      crew:
        kind: has_many
        resource: employee
        foreignKey: warehouse_id
    actions:
      read: read
      create: create
      update: update
      count_stock: update
      destroy: destroy
    scopes:
      my_depot:
        description: Has the actor on its crew
        where: "exists(crew, id == actor.id)"
roles:
  account-manager:
    description: Looks after a list of customers
    inherits:
      - staff
    permissions:
      - customer:*:create:own
      - customer:*:read:in_tenant:profile
      - customer:*:read:own:account
      - customer:*:update:own
      - invoice:*:read:own
      - shipment:*:read*:my_customer
      - ticket:*:read:recent
  accountant:
    description: "Raises invoices, and chases those that are late"
    inherits:
      - staff
    permissions:
      - customer:*:read:has_overdue_invoice:account
      - customer:*:read:in_tenant:profile
      - invoice:*:create:draft
      - invoice:*:read*:in_tenant
      - invoice:*:read:past_due
      - invoice:*:update:draft
      - refund:*:read:in_tenant
  admin:
    description: "Can do anything, but for running the payroll"
    permissions:
      - {permission: "!payroll:*:run:always", description: Administering systems and paying people are kept apart}
      - "*:*:create*:always"
      - "*:*:destroy*:always"
      - "*:*:read*:always"
      - "*:*:update*:always"
      - payroll:*:*:always
  auditor:
    description: "Reads everything but personnel records, and changes nothing"
    permissions:
      - {permission: "!employee:*:read:always", description: Personnel records are outside the audit}
      - "*:*:read*:always"
  contractor:
    description: "Limits on anyone who isn't on the payroll, whatever else they hold"
    permissions:
      - {permission: "!invoice:*:export:always", description: Financial data stays in the company}
      - {permission: "!shipment:*:deliver:?hazardous", description: Only trained staff deliver hazardous goods}
      - "!shipment:*:dispatch:?abroad"
      - "!shipment:*:dispatch:?heavy"
  dispatcher:
    description: "Books shipments, and sends them out in one region"
    inherits:
      - staff
    permissions:
      - {permission: "!shipment:*:update:?delivered", description: A delivered shipment is a closed record}
      - customer:*:read:in_tenant:profile
      - shipment:*:create:in_tenant
      - shipment:*:dispatch:open_in_my_region
      - shipment:*:read*:in_tenant
      - shipment:*:update:open_in_my_region
      - warehouse:*:read:in_tenant
  driver:
    description: Carries and delivers shipments
    inherits:
      - staff
    permissions:
      - shipment:*:deliver:assigned
      - shipment:*:read*:assigned
      - warehouse:*:count_stock:my_depot
      - warehouse:*:read:my_region
  finance-controller:
    description: "Approves invoices up to a personal limit, and runs the payroll"
    inherits:
      - accountant
      - manager
    permissions:
      - {permission: "!invoice:*:void:?paid", description: "A paid invoice is refunded, never voided"}
      - employee:*:read:always:payroll
      - invoice:*:approve:within_limit
      - invoice:*:void:in_tenant
      - payroll:*:preview:office_hours
      - payroll:*:read:always
      - permission: payroll:*:run:second_factor
        metadata:
          control: FIN-9
      - refund:*:approve:in_tenant
  manager:
    description: "Leads a team, and approves its expenses"
    inherits:
      - staff
    permissions:
      - permission: "!expense:*:approve:?own"
        description: Nobody approves their own claim
        metadata:
          control: FIN-4
      - employee:*:read:my_report:manager
      - expense:*:approve:from_my_report
      - expense:*:read:from_my_report
  operations-lead:
    description: Runs a subsidiary's depots and deliveries
    inherits:
      - dispatcher
      - manager
    permissions:
      - refund:*:approve:shipped_in_my_region
      - refund:*:read:in_tenant
      - shipment:*:*:open
      - warehouse:*:*:in_tenant
  people-partner:
    description: Keeps the personnel records
    inherits:
      - staff
    permissions:
      - {permission: "!employee:*:update:?self", description: Someone else has to change their record}
      - employee:*:create:always
      - employee:*:read:always:personnel
      - employee:*:update:always
      - {permission: "folder:handbook:*:", description: Maintains the staff handbook}
      - payroll:*:preview:on_call
  staff:
    description: What everyone who works here can do
    permissions:
      - permission: "!document:*:destroy:?on_hold"
        description: Nobody deletes a document that is under a legal hold
        metadata:
          control: RET-2
      - document:*:*:own
      - document:*:read:published
      - {permission: employee:*:read:always:directory, description: Look up colleagues}
      - employee:*:read:self
      - expense:*:create:own
      - expense:*:destroy:own_draft
      - expense:*:read:own
      - expense:*:update:own_draft
      - folder:*:*:own
  support-agent:
    description: "Answers customers, and makes small refunds"
    inherits:
      - staff
    permissions:
      - {permission: customer:*:read:in_tenant:support, description: Contact details are masked}
      - refund:*:create:small
      - refund:*:read:own
      - shipment:*:track:in_tenant
      - ticket:*:assign:unassigned
      - ticket:*:close:own
      - ticket:*:create:in_tenant
      - ticket:*:read:in_tenant
      - ticket:*:reply:own
groups:
  agency-workers:
    description: People hired through an agency
    roles:
      - contractor
  drivers:
    description: Everyone who drives a route
    roles:
      - driver
  finance:
    description: Billing and accounts
    roles:
      - accountant
  head-office:
    description: Staff who work for both subsidiaries
    roles:
      - staff
  northport-dispatch:
    description: The dispatch desk at Northport
    roles:
      - {role: dispatcher, tenant: northport}
  sales:
    description: The account managers
    roles:
      - account-manager
  southbay-dispatch:
    description: The dispatch desk at Southbay
    roles:
      - {role: dispatcher, tenant: southbay}
  support:
    description: The customer help desk
    roles:
      - support-agent
actors:
  ada:
    name: Ada Thistlewood
    attributes:
      department: technology
    groups:
      - head-office
    roles:
      - admin
  arlo:
    name: Arlo Tallowmere
    attributes:
      department: finance
    groups:
      - agency-workers
      - finance
  bea:
    name: Bea Honeysett
    attributes:
      department: people
    groups:
      - head-office
    roles:
      - manager
      - people-partner
  billing-service:
    name: Nightly billing run
    type: service
    roles:
      - {role: accountant, tenant: northport}
      - {role: accountant, tenant: southbay}
  bram:
    name: Bram Oakenshaw
    attributes:
      department: operations
      region: highlands
    roles:
      - manager
      - {role: operations-lead, tenant: northport}
  caspar:
    name: Caspar Willowby
    attributes:
      department: people
    groups:
      - head-office
    roles:
      - people-partner
  cleo:
    name: Cleo Marrowfield
    attributes:
      department: operations
      region: coast
    roles:
      - manager
      - {role: operations-lead, tenant: southbay}
  dara:
    name: Dara Flintlocke
    attributes:
      department: legal
    groups:
      - head-office
  dev:
    name: Dev Larkspindle
    attributes:
      department: operations
      region: highlands
    groups:
      - northport-dispatch
  edda:
    name: Edda Winterbrook
    disabled: true
    attributes:
      department: operations
      region: lakes
    groups:
      - northport-dispatch
  emil:
    name: Emil Cloudsley
    attributes:
      department: technology
    groups:
      - head-office
  farid:
    name: Farid Copperlane
    attributes:
      department: operations
      region: coast
    groups:
      - southbay-dispatch
  freya:
    name: Freya Amberwick
    attributes:
      department: board
    groups:
      - head-office
    roles:
      - manager
  gideon:
    name: Gideon Tallystick
    type: guest
    attributes:
      firm: "Tallystick & Abacus"
    roles:
      - {role: auditor, expiresAt: "2030-03-31T23:00:00.000Z"}
  greta:
    name: Greta Pennywhistle
    attributes:
      department: operations
      region: islands
    groups:
      - northport-dispatch
      - southbay-dispatch
  hana:
    name: Hana Reckonwell
    type: guest
    attributes:
      firm: "Tallystick & Abacus"
    roles:
      - {role: auditor, tenant: southbay, expiresAt: "2030-06-30T23:00:00.000Z"}
  hugo:
    name: Hugo Bramblecote
    attributes:
      department: operations
      region: coast
    groups:
      - agency-workers
      - southbay-dispatch
  ines:
    name: Inês Fernwhistle
    attributes:
      department: fleet
      region: highlands
  ivo:
    name: Ivo Gatherby
    disabled: true
    attributes:
      department: sales
    groups:
      - sales
  jonah:
    name: Jonah Tidewater
    attributes:
      department: fleet
      region: highlands
    groups:
      - drivers
  juno:
    name: Juno Teaberry
    type: customer
    attributes:
      company: Teaberry Preserves
  kaito:
    name: Kaito Mossgrove
    attributes:
      department: fleet
      region: lakes
    groups:
      - drivers
  kit:
    name: Kit Lanternfish
    type: customer
    attributes:
      company: Lanternfish Toys
  lena:
    name: Lena Saltmarrow
    attributes:
      department: fleet
      region: coast
    groups:
      - drivers
  milo:
    name: Milo Hatherwick
    attributes:
      department: fleet
      region: coast
    groups:
      - agency-workers
      - drivers
  nadia:
    name: Nadia Quickenbough
    attributes:
      department: fleet
      region: islands
    groups:
      - drivers
  otto:
    name: Otto Ravensmoor
    attributes:
      department: fleet
      region: lakes
    groups:
      - agency-workers
    roles:
      - {role: driver, expiresAt: "2031-01-31T18:00:00.000Z"}
  priya:
    name: Priya Goldenmere
    attributes:
      department: sales
    groups:
      - sales
    roles:
      - manager
  quinn:
    name: Quinn Applethorn
    attributes:
      department: sales
    groups:
      - sales
  rosa:
    name: Rosa Kettleby
    attributes:
      department: sales
    groups:
      - sales
  route-planner:
    name: Route planner
    type: service
    attributes:
      region: highlands
    roles:
      - {role: dispatcher, tenant: northport}
  sami:
    name: Sami Birchwhistle
    attributes:
      department: sales
    groups:
      - sales
      - support
  tilda:
    name: Tilda Foxhollow
    attributes:
      department: support
    groups:
      - support
    roles:
      - manager
  tracking-page:
    name: Public tracking page
    type: service
  umar:
    name: Umar Candlewick
    attributes:
      department: support
    groups:
      - support
  vera:
    name: Vera Nettlefold
    attributes:
      department: support
    groups:
      - support
  wen:
    name: Wen Starlingford
    attributes:
      department: support
    groups:
      - agency-workers
      - support
  ximena:
    name: Ximena Dovecote
    attributes:
      department: finance
      approval_limit: 50000
    groups:
      - finance
      - head-office
    roles:
      - finance-controller
  yusuf:
    name: Yusuf Inkpenny
    attributes:
      department: finance
      approval_limit: 5000
    groups:
      - finance
    roles:
      - {role: finance-controller, tenant: southbay, expiresAt: "2030-09-30T17:00:00.000Z"}
  zoe:
    name: Zoë Ledgerwood
    attributes:
      department: finance
    groups:
      - finance
shares:
  - {group: head-office, permission: "folder:plans:read:", description: Plans are open to head office}
  - {group: sales, permission: "folder:contracts:read:", description: Sales looks up agreed terms}
  - {actor: dara, permission: "folder:contracts:*:", description: Legal keeps the contracts}
  - {actor: emil, permission: document:depot-plan:update:draft, description: May edit it until it is published}
  - {actor: juno, permission: "customer:teaberry:read*:", description: "The customer portal: their account, shipments and invoices"}
  - {actor: kaito, permission: "invoice:INV-2001:read:", description: "Zoë’s query 😀"}
  - {actor: kaito, permission: "warehouse:NP-1:count_stock:", tenant: northport, description: Helps with the yearly count}
  - {actor: kit, permission: "!invoice:INV-2004:read:", description: Held back while it is a draft}
  - {actor: kit, permission: "customer:lanternfish:read*:", description: "The customer portal: their account, shipments and invoices"}
  - {actor: quinn, permission: "!document:lanternfish-dispute:read:", description: Has a relative at the customer}
  - {actor: rosa, permission: "customer:teaberry:update:", expiresAt: "2030-08-15T17:00:00.000Z", description: Covers for Quinn}
  - {actor: tracking-page, permission: "shipment:SH-1002:track:", description: The recipient asked for a public link}
records:
  customer:
    fizzwick:
      name: Fizzwick Fireworks
      tenant_id: southbay
      owner_id: priya
      tier: gold
      contact_email: orders@fizzwick.example
      contact_phone: "555-0109"
      credit_limit: 25000
      invoices: []
    lanternfish:
      name: Lanternfish Toys
      tenant_id: southbay
      owner_id: rosa
      tier: standard
      contact_email: kit@lanternfish.example
      contact_phone: "555-0177"
      credit_limit: 8000
      invoices:
        - {status: overdue}
        - {status: draft}
    teaberry:
      name: Teaberry Preserves
      tenant_id: northport
      owner_id: quinn
      tier: gold
      contact_email: juno@teaberry.example
      contact_phone: "555-0142"
      credit_limit: 40000
      invoices:
        - {status: paid}
        - {status: sent}
  document:
    depot-plan:
      title: A second depot for the islands
      folder_id: plans
      owner_id: freya
      status: draft
      legal_hold: false
    holidays:
      title: Taking holidays
      folder_id: handbook
      owner_id: bea
      status: published
      legal_hold: false
    lanternfish-dispute:
      title: Dispute with Lanternfish
      folder_id: contracts
      owner_id: dara
      status: draft
      legal_hold: true
    teaberry-terms:
      title: Terms agreed with Teaberry
      folder_id: contracts
      owner_id: dara
      status: final
      legal_hold: false
  employee:
    bram:
      name: Bram Oakenshaw
      department: operations
      manager_id: freya
      warehouse_id: null
      phone: "555-0112"
      bank_account: XX00-0000-9023
      salary: 68000
    caspar:
      name: Caspar Willowby
      department: people
      manager_id: bea
      warehouse_id: null
      phone: "555-0113"
      bank_account: XX00-0000-1850
      salary: 47000
    ines:
      name: Inês Fernwhistle
      department: fleet
      manager_id: bram
      warehouse_id: w1
      phone: "555-0111"
      bank_account: XX00-0000-4471
      salary: 41000
  expense:
    EX-71:
      owner_id: ines
      purpose: Ferry toll
      status: submitted
      amount: 38.5
      owner:
        id: ines
        manager_id: bram
    EX-72:
      owner_id: bram
      purpose: Depot safety course
      status: draft
      amount: 420
      owner:
        id: bram
        manager_id: freya
  folder:
    contracts:
      name: Customer contracts
      owner_id: dara
    handbook:
      name: Staff handbook
      owner_id: bea
    plans:
      name: Plans
      owner_id: freya
  invoice:
    INV-2001:
      tenant_id: northport
      customer_id: teaberry
      owner_id: quinn
      status: paid
      amount: 1840
      due_on: "2026-02-15"
    INV-2002:
      tenant_id: northport
      customer_id: teaberry
      owner_id: quinn
      status: sent
      amount: 12600
      due_on: "2031-04-01"
    INV-2003:
      tenant_id: southbay
      customer_id: lanternfish
      owner_id: rosa
      status: overdue
      amount: 730.5
      due_on: "2026-01-10"
    INV-2004:
      tenant_id: southbay
      customer_id: lanternfish
      owner_id: rosa
      status: draft
      amount: 9400
      due_on: "2031-05-01"
  refund:
    RF-301:
      tenant_id: southbay
      shipment_id: SH-1003
      owner_id: umar
      status: requested
      amount: 120
      shipment:
        id: SH-1003
        region: coast
    RF-302:
      tenant_id: northport
      shipment_id: SH-1002
      owner_id: tilda
      status: requested
      amount: 980
      shipment:
        id: SH-1002
        region: lakes
  shipment:
    SH-1001:
      tenant_id: northport
      region: highlands
      status: booked
      customer_id: teaberry
      driver_id: ines
      warehouse_id: w1
      tags:
        - fragile
      booked_at: "2026-03-02T09:15:00Z"
      destination:
        city: Hollowgate
        country: Aldermark
      parcels:
        - {weight_kg: 18}
        - {weight_kg: 22}
      customer:
        id: teaberry
        owner_id: quinn
    SH-1002:
      tenant_id: northport
      region: lakes
      status: in_transit
      customer_id: teaberry
      driver_id: kaito
      warehouse_id: w2
      tags:
        - chilled
      booked_at: "2026-03-01T14:40:00Z"
      destination:
        city: Port Velm
        country: Velmark
      parcels:
        - {weight_kg: 640}
      customer:
        id: teaberry
        owner_id: quinn
    SH-1003:
      tenant_id: southbay
      region: coast
      status: delivered
      customer_id: lanternfish
      driver_id: lena
      warehouse_id: w3
      tags: []
      booked_at: "2026-02-11T08:05:00Z"
      destination:
        city: Gullhaven
        country: Aldermark
      parcels:
        - {weight_kg: 9}
      customer:
        id: lanternfish
        owner_id: rosa
    SH-1004:
      tenant_id: southbay
      region: coast
      status: in_transit
      customer_id: fizzwick
      driver_id: milo
      warehouse_id: w3
      tags:
        - hazardous
      booked_at: "2026-03-03T11:30:00Z"
      destination:
        city: Emberquay
        country: Aldermark
      parcels:
        - {weight_kg: 120}
      customer:
        id: fizzwick
        owner_id: priya
  ticket:
    T-41:
      tenant_id: southbay
      customer_id: lanternfish
      owner_id: umar
      subject: Two boxes arrived dented
      status: open
      opened_at: "2026-02-13T10:00:00Z"
    T-42:
      tenant_id: northport
      customer_id: teaberry
      owner_id: null
      subject: Can the jam go a day earlier
      status: open
      opened_at: "2026-03-02T16:20:00Z"
  warehouse:
    NP-1:
      id: w1
      name: Northport Yard
      tenant_id: northport
      region: highlands
      crew:
        - {id: ines}
        - {id: jonah}
    NP-2:
      id: w2
      name: Merewater Cold Store
      tenant_id: northport
      region: lakes
      crew:
        - {id: kaito}
    SB-1:
      id: w3
      name: Southbay Quay
      tenant_id: southbay
      region: coast
      crew:
        - {id: lena}
        - {id: milo}
